/** The adapter for any database that has a JDBC driver. */
@NullMarked
package dev.pintail.jdbc;

import org.jspecify.annotations.NullMarked;
