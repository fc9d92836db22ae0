/** A session's transactions and reconnection, and the route by which each statement runs. */
@NullMarked
package dev.pintail.postgres.run;

import org.jspecify.annotations.NullMarked;
