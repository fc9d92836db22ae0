/** Work on a whole stored result: sorting, filtering, searching and summing, and SQL by the embedded DuckDB. */
@NullMarked
package dev.pintail.data.engine;

import org.jspecify.annotations.NullMarked;
