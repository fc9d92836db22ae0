/** Rows in PostgreSQL's binary format, decoded into Arrow buffers. */
@NullMarked
package dev.pintail.postgres.read;

import org.jspecify.annotations.NullMarked;
