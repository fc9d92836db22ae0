/** Not public API: it may change in any release. */
@NullMarked
package dev.pintail.spi.internal;

import org.jspecify.annotations.NullMarked;
