/** Results on their way to stdout or a file, for every command that prints rows. */
@NullMarked
package dev.pintail.cli.print;

import org.jspecify.annotations.NullMarked;
