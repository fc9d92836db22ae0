/** Rows whose types belong to their values, as Arrow batches whose types belong to their columns. */
@NullMarked
package dev.pintail.sqlite.result;

import org.jspecify.annotations.NullMarked;
