/** Temporary files that not even a killed process leaves behind for long: the next start removes them. */
@NullMarked
package dev.pintail.adbc.internal.scratch;

import org.jspecify.annotations.NullMarked;
