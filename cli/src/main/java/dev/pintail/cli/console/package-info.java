/** The process's surroundings: its standard streams, its terminal and its variables. */
@NullMarked
package dev.pintail.cli.console;

import org.jspecify.annotations.NullMarked;
