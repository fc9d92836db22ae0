/** The view layer: cells, areas, panes and overlays. Everything here belongs to the UI thread unless it says otherwise. */
@NullMarked
package dev.pintail.ide.view;

import org.jspecify.annotations.NullMarked;
