/** The pane that shows what a run produced: a grid for each result set, and its messages. */
@NullMarked
package dev.pintail.ide.results;

import org.jspecify.annotations.NullMarked;
