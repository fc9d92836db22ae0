package dev.pintail.ide.results;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Viewport;
import java.util.List;

/** One thing that the results pane can show. */
interface Tab {
    /** What the pane's top edge says about it, most important first. */
    List<Line.Span> details();

    /** What the bottom edge says at the left, most important first. */
    default List<Line.Span> status() {
        return List.of();
    }

    /** What the bottom edge says at the right. */
    default String position() {
        return "";
    }

    void draw(Box box, boolean focused);

    /** The rows in sight. */
    Viewport rows();

    /** Moves the cursor, or scrolls where there is none. A move past an edge stops there. */
    void move(long rows, int columns, boolean extend);

    void mouse(Input.Mouse mouse);
}
