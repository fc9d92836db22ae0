/** From libpq's connection strings, variables and files to a connection that has logged in. */
@NullMarked
package dev.pintail.postgres.connect;

import org.jspecify.annotations.NullMarked;
