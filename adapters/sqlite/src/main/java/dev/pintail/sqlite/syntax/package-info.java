/** SQLite's SQL as text. */
@NullMarked
package dev.pintail.sqlite.syntax;

import org.jspecify.annotations.NullMarked;
