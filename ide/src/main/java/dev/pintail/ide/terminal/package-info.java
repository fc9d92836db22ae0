/** The terminal itself: its modes, its size, and the sequences that draw on it. */
@NullMarked
package dev.pintail.ide.terminal;

import org.jspecify.annotations.NullMarked;
