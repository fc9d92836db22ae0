/** SQLite's C calls, through the binding beneath sqlite-jdbc's JDBC classes. */
@NullMarked
package dev.pintail.sqlite.engine;

import org.jspecify.annotations.NullMarked;
