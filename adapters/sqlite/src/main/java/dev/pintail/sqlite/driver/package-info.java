/** The ADBC driver named {@code sqlite}. */
@NullMarked
package dev.pintail.sqlite.driver;

import org.jspecify.annotations.NullMarked;
