/** The entry point of the terminal IDE. */
@NullMarked
package dev.pintail.ide;

import org.jspecify.annotations.NullMarked;
