package dev.pintail.ide.results;

import dev.pintail.ide.view.Line;
import java.util.List;

/** What another feature keeps for one grid, and says on its border. UI thread only. */
public interface Companion {
    /** Follows the count of rows on the top edge. Asked for on every frame. */
    default List<Line.Span> title() {
        return List.of();
    }

    /** Goes at the left of the bottom edge, most important first. Asked for on every frame. */
    default List<Line.Span> status() {
        return List.of();
    }

    /** Whether what it says is changing by itself, so that frames must follow one another. */
    default boolean isBusy() {
        return false;
    }

    /** The user has clicked the header of this column of the result. */
    default void headerPressed(int column) {}

    /** The grid is gone, and its store is about to close. */
    default void close() {}
}
