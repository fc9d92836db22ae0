/** Bar, line and scatter charts of a result, aggregated by the embedded DuckDB and drawn in cells. */
@NullMarked
package dev.pintail.ide.chart;

import org.jspecify.annotations.NullMarked;
