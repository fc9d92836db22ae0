/** Data files as relations of a DuckDB database, and Parquet files from Arrow streams. */
@NullMarked
package dev.pintail.embedded.files;

import org.jspecify.annotations.NullMarked;
