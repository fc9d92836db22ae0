/** Copying one table or result into a database or a file: streamed, exact, and whole or not at all. */
@NullMarked
package dev.pintail.core.copy;

import org.jspecify.annotations.NullMarked;
