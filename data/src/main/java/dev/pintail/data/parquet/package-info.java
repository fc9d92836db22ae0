/** The Parquet file format, written straight from Arrow buffers. Passing the batches through DuckDB's writer instead takes twice as long. */
@NullMarked
package dev.pintail.data.parquet;

import org.jspecify.annotations.NullMarked;
