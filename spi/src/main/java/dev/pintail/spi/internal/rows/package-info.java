/** Cursors over Java values, Arrow streams and Parquet files. Not public API. */
@NullMarked
package dev.pintail.spi.internal.rows;

import org.jspecify.annotations.NullMarked;
