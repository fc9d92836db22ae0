/** The adapter for Flight SQL servers. */
@NullMarked
package dev.pintail.flightsql;

import org.jspecify.annotations.NullMarked;
