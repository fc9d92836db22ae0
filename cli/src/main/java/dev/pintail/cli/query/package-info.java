/** {@code pintail query}. */
@NullMarked
package dev.pintail.cli.query;

import org.jspecify.annotations.NullMarked;
