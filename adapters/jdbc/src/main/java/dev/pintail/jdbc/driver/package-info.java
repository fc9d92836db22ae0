/** The ADBC driver {@code jdbc}. */
@NullMarked
package dev.pintail.jdbc.driver;

import org.jspecify.annotations.NullMarked;
