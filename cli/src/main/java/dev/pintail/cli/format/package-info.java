/** {@code pintail format}. */
@NullMarked
package dev.pintail.cli.format;

import org.jspecify.annotations.NullMarked;
