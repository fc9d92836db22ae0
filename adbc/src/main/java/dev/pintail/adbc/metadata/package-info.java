/** A connection's metadata as plain records. */
@NullMarked
package dev.pintail.adbc.metadata;

import org.jspecify.annotations.NullMarked;
