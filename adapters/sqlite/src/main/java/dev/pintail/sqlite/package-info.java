/** The adapter for SQLite: targets, start-up and the catalog. */
@NullMarked
package dev.pintail.sqlite;

import org.jspecify.annotations.NullMarked;
