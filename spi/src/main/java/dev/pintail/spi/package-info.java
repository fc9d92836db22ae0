/**
 * What an adapter author implements. Start at {@link dev.pintail.spi.Adapter}.
 *
 * <ul>
 *   <li><b>Connecting.</b> An adapter declares its {@link dev.pintail.spi.Option}s and its {@link dev.pintail.spi.Dialect},
 *       and turns a {@link dev.pintail.spi.ConnectRequest} into a {@link dev.pintail.spi.Connection}. {@link
 *       dev.pintail.spi.DriverConnection} is a whole one over any ADBC database.
 *   <li><b>Running.</b> A connection runs a {@link dev.pintail.spi.Query} and gives a {@link dev.pintail.spi.Cursor}, which
 *       {@link dev.pintail.spi.Cursors} makes from plain Java values or Arrow batches.
 *   <li><b>Browsing.</b> A {@link dev.pintail.spi.Catalog} gives {@link dev.pintail.spi.CatalogNode}s, with their {@link
 *       dev.pintail.spi.Key}s and {@link dev.pintail.spi.CatalogAction}s, and {@link dev.pintail.spi.Completion}s.
 *   <li><b>Failing.</b> Every failure is a {@link dev.pintail.spi.DatabaseException}.
 * </ul>
 */
@NullMarked
package dev.pintail.spi;

import org.jspecify.annotations.NullMarked;
