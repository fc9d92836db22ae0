/** What an adapter author implements. Start at {@link dev.pintail.spi.Adapter}. */
@NullMarked
package dev.pintail.spi;

import org.jspecify.annotations.NullMarked;
