package dev.pintail.ide.app;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Focus;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Page;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.view.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three panes in their places: draws them, and takes the mouse to them. */
final class Desk {
    final Pane editor;
    final Pane results;
    final Pane catalog;
    final Focus focus;
    private final List<Pane> panes;
    private Layout layout = Layout.of(Rect.EMPTY, Layout.Part.EDITOR);
    private @Nullable Pane dragged;

    Desk(Pane editor, Pane results, Pane catalog) {
        this.editor = editor;
        this.results = results;
        this.catalog = catalog;
        panes = List.of(editor, results, catalog);
        focus = new Focus(panes);
    }

    /** Draws the panes, and returns the layout so that the bars can follow. */
    Layout draw(Canvas screen) {
        Pane focused = focus.current();
        Layout.Part part = focused == editor ? Layout.Part.EDITOR : Layout.Part.RESULTS;
        layout = Layout.of(screen.area(), focused == catalog ? Layout.Part.CATALOG : part);
        for (Pane pane : panes) {
            Canvas canvas = screen.clip(areaOf(pane));
            try {
                if (!canvas.area().isEmpty()) {
                    pane.draw(canvas, pane == focused);
                }
            } catch (RuntimeException e) {
                canvas.fill(canvas.area(), Role.SCREEN);
                new Page(width -> Line.wrapped(Workspace.UNEXPECTED + ": " + e, width, Role.ERROR))
                        .draw(new Box(canvas, pane == focused), canvas.area().width() - 4);
            }
        }
        return layout;
    }

    /** A press gives the focus, and a drag stays with the pane in which it began. */
    void mouse(Input.Mouse mouse) {
        Pane under = null;
        for (Pane pane : panes) {
            under = areaOf(pane).contains(mouse.x(), mouse.y()) ? pane : under;
        }
        if (mouse.gesture() == Input.Gesture.PRESS || mouse.gesture() == Input.Gesture.RIGHT_PRESS) {
            dragged = under;
            focus.set(under == null ? focus.current() : under);
        }
        Pane target =
                mouse.gesture() == Input.Gesture.DRAG || mouse.gesture() == Input.Gesture.RELEASE ? dragged : under;
        if (target != null) {
            target.mouse(mouse);
        }
    }

    private Rect areaOf(Pane pane) {
        return pane == editor ? layout.editor() : pane == results ? layout.results() : layout.catalog();
    }
}
