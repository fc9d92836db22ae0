/** SQL scripts in files. */
@NullMarked
package dev.pintail.core.script;

import org.jspecify.annotations.NullMarked;
