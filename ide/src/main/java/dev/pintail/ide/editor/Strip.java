package dev.pintail.ide.editor;

import dev.pintail.ide.view.Pane;
import org.jspecify.annotations.Nullable;

/** Rows at the bottom of the editor that take its keys while they are open, as the find bar does. */
public interface Strip extends Pane {
    int height();

    /** What is to be marked in the text, if anything. */
    @Nullable
    Search highlight();
}
