/** The process's surroundings: its standard streams and the signals that stop it. */
@NullMarked
package dev.pintail.cli.console;

import org.jspecify.annotations.NullMarked;
