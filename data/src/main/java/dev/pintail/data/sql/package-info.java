/** Rows as SQL INSERT statements. */
@NullMarked
package dev.pintail.data.sql;

import org.jspecify.annotations.NullMarked;
