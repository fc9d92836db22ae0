/** What every command shares: flags, failures, exit codes and the signals that stop it. */
@NullMarked
package dev.pintail.cli.command;

import org.jspecify.annotations.NullMarked;
