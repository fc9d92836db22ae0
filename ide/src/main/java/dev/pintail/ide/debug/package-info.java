/** The facts for a bug report, and what becomes of an unexpected error. */
@NullMarked
package dev.pintail.ide.debug;

import org.jspecify.annotations.NullMarked;
