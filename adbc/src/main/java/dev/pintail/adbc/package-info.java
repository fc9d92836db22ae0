/**
 * An ADBC driver manager: C and Java drivers, found by name or profile, behind the standard interfaces.
 *
 * <ul>
 *   <li>{@link dev.pintail.adbc.DriverManager} opens a database by URI, driver name or profile, and lists what is installed.
 *       {@link dev.pintail.adbc.NativeDriver} loads one C library without any search.
 *   <li>{@link dev.pintail.adbc.ManagedDatabase}, {@link dev.pintail.adbc.ManagedConnection} and {@link
 *       dev.pintail.adbc.ManagedStatement} extend the standard interfaces with connection options, stream binding and the
 *       {@link dev.pintail.adbc.IngestTarget} of a bulk ingest.
 *   <li>{@link dev.pintail.adbc.DriverProvider} and {@link dev.pintail.adbc.ProfileProvider} add drivers and profiles.
 * </ul>
 */
@NullMarked
package dev.pintail.adbc;

import org.jspecify.annotations.NullMarked;
