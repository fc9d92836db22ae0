/** What a distribution is built with: the man page, the shells' completions and the choice of native libraries. */
@NullMarked
package dev.pintail.cli.ship;

import org.jspecify.annotations.NullMarked;
