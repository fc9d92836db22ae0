/** What SQLite's system tables tell of a database. */
@NullMarked
package dev.pintail.sqlite.schema;

import org.jspecify.annotations.NullMarked;
