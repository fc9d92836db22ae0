/** The {@code pintail} command: arguments in, an exit code out. */
@NullMarked
package dev.pintail.cli;

import org.jspecify.annotations.NullMarked;
