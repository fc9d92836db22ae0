/**
 * A connection's metadata as plain records, in place of nested Arrow results.
 *
 * <p>{@link dev.pintail.adbc.metadata.Metadata} reads them from any ADBC connection. Objects nest as {@link
 * dev.pintail.adbc.metadata.Catalog}, {@link dev.pintail.adbc.metadata.DbSchema}, {@link dev.pintail.adbc.metadata.Table}
 * and {@link dev.pintail.adbc.metadata.Column}. The records hold no Arrow memory, and outlive the connection.
 */
@NullMarked
package dev.pintail.adbc.metadata;

import org.jspecify.annotations.NullMarked;
