/** CSV and TSV output. */
@NullMarked
package dev.pintail.data.delimited;

import org.jspecify.annotations.NullMarked;
