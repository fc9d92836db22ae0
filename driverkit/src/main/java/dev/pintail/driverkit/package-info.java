/** The life cycle, options, errors, results and bulk ingest of an ADBC driver that is written in Java. */
@NullMarked
package dev.pintail.driverkit;

import org.jspecify.annotations.NullMarked;
