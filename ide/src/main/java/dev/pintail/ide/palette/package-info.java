/** The command palette. */
@NullMarked
package dev.pintail.ide.palette;

import org.jspecify.annotations.NullMarked;
