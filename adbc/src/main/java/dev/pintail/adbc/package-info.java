/** An ADBC driver manager: C and Java drivers, found by name or profile, behind the standard interfaces. */
@NullMarked
package dev.pintail.adbc;

import org.jspecify.annotations.NullMarked;
