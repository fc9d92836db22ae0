/** The commands that show, check and write the config. */
@NullMarked
package dev.pintail.cli.config;

import org.jspecify.annotations.NullMarked;
