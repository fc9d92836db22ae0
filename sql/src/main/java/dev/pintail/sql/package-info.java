/** SQL as text: tokens, statements and parameters. Nothing in this package does I/O, and offsets count UTF-16 code units. */
@NullMarked
package dev.pintail.sql;

import org.jspecify.annotations.NullMarked;
