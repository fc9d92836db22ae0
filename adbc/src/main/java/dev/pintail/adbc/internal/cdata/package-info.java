/** The Arrow C data and stream interfaces, in both directions. */
@NullMarked
package dev.pintail.adbc.internal.cdata;

import org.jspecify.annotations.NullMarked;
