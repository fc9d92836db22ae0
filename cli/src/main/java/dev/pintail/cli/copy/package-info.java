/** {@code pintail copy}. */
@NullMarked
package dev.pintail.cli.copy;

import org.jspecify.annotations.NullMarked;
