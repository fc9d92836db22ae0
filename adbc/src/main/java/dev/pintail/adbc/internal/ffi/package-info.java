/** Calls into C and the memory that they need. Pointers are {@code long} addresses, and 0 is null. */
@NullMarked
package dev.pintail.adbc.internal.ffi;

import org.jspecify.annotations.NullMarked;
