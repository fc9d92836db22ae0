/** The standard results of the ADBC metadata calls, written from records. */
@NullMarked
package dev.pintail.driverkit.metadata;

import org.jspecify.annotations.NullMarked;
