/** The ADBC driver {@code flightsql}. */
@NullMarked
package dev.pintail.flightsql.driver;

import org.jspecify.annotations.NullMarked;
