/** {@code pintail complete}. */
@NullMarked
package dev.pintail.cli.complete;

import org.jspecify.annotations.NullMarked;
