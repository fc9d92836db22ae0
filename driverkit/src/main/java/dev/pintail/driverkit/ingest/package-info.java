/** The four modes of bulk ingest. */
@NullMarked
package dev.pintail.driverkit.ingest;

import org.jspecify.annotations.NullMarked;
