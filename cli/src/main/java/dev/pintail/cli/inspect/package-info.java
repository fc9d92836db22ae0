/** The commands that print facts about a database or the installation. */
@NullMarked
package dev.pintail.cli.inspect;

import org.jspecify.annotations.NullMarked;
