/** What every command shares: flags, failures and exit codes. */
@NullMarked
package dev.pintail.cli.command;

import org.jspecify.annotations.NullMarked;
