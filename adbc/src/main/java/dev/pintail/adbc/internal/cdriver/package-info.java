/** The objects of a driver that implements the ADBC C API. */
@NullMarked
package dev.pintail.adbc.internal.cdriver;

import org.jspecify.annotations.NullMarked;
