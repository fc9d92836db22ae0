/** PostgreSQL's frontend/backend protocol on a connection that has logged in. */
@NullMarked
package dev.pintail.postgres.wire;

import org.jspecify.annotations.NullMarked;
