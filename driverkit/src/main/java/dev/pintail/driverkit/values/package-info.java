/** Exact values out of Arrow vectors, for parameters and ingest. */
@NullMarked
package dev.pintail.driverkit.values;

import org.jspecify.annotations.NullMarked;
