/** Puts the panes together: the event loop, the layout, and the way of an input to its command. */
@NullMarked
package dev.pintail.ide.app;

import org.jspecify.annotations.NullMarked;
