/** Writing a result to a file. */
@NullMarked
package dev.pintail.ide.export;

import org.jspecify.annotations.NullMarked;
