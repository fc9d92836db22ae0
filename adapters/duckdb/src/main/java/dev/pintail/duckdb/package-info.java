/** The adapter for the bundled DuckDB. */
@NullMarked
package dev.pintail.duckdb;

import org.jspecify.annotations.NullMarked;
