/** The ADBC driver {@code postgresql}. */
@NullMarked
package dev.pintail.postgres.driver;

import org.jspecify.annotations.NullMarked;
