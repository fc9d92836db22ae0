package dev.pintail.ide.app;

import dev.pintail.ide.debug.Faults;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Focus;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Page;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.UiThread;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The three panes in their places: draws them, takes the mouse to them and moves the borders between them. */
final class Desk {
    private enum Border {
        NONE,
        UPRIGHT,
        LEVEL
    }

    final Pane editor;
    final Pane results;
    final Pane catalog;
    final Focus focus;

    private final List<Pane> panes;
    private final UiThread ui;
    private Arrangement wish = Arrangement.DEFAULT;
    private Rect screenArea = Rect.EMPTY;
    private @Nullable Pane dragged;
    private Border held = Border.NONE;

    /** The cells between the mouse and the border that it holds. */
    private int grip;

    Desk(Pane editor, Pane results, Pane catalog, UiThread ui) {
        this.editor = editor;
        this.results = results;
        this.catalog = catalog;
        this.ui = ui;
        panes = List.of(editor, results, catalog);
        focus = new Focus(panes);
    }

    private Layout layout() {
        Layout.Part part = focus.current() == editor ? Layout.Part.EDITOR : Layout.Part.RESULTS;
        return Layout.of(screenArea, focus.current() == catalog ? Layout.Part.CATALOG : part, wish);
    }

    /** Draws the panes, and returns the layout so that the bars can follow. A pane that fails spoils no other. */
    Layout draw(Canvas screen) {
        screenArea = screen.area();
        Layout layout = layout();
        for (Pane pane : panes) {
            Canvas canvas = screen.clip(areaOf(pane, layout));
            boolean focused = pane == focus.current();
            try {
                if (!canvas.area().isEmpty()) {
                    pane.draw(canvas, focused);
                }
            } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
                ui.log(e);
                canvas.fill(canvas.area(), Role.SCREEN);
                new Page(width -> Line.wrapped(Faults.headline(e), width, Role.ERROR))
                        .draw(new Box(canvas, focused), canvas.area().width() - 4);
            }
        }
        return layout;
    }

    /** Moves the focus that many panes on, past a hidden catalog. */
    void step(int direction) {
        focus.step(direction);
        if (focus.current() == catalog && wish.sidebarHidden()) {
            focus.step(direction);
        }
    }

    /** Where there is no room for it beside the others, showing the catalog gives it the focus. */
    void toggleSidebar() {
        boolean hide = !layout().catalog().isEmpty();
        wish = wish.withFullScreen(false).withSidebarHidden(hide);
        if (hide && focus.current() == catalog) {
            focus.set(editor);
        } else if (!hide && layout().catalog().isEmpty()) {
            focus.set(catalog);
        }
    }

    boolean showsResults() {
        return !layout().results().isEmpty();
    }

    boolean isFullScreen() {
        return wish.fullScreen();
    }

    /** While it is on, whichever pane has the focus fills the screen. */
    void setFullScreen(boolean on) {
        wish = wish.withFullScreen(on);
    }

    void widenSidebar(int columns) {
        Layout layout = layout();
        if (layout.sideBySide()) {
            wish = wish.withSidebar(Math.max(0.0, layout.catalog().width() + columns) / screenArea.width());
        }
    }

    void heightenEditor(int rows) {
        Layout layout = layout();
        if (layout.stacked()) {
            wish = wish.withEditor(Math.max(0.0, layout.editor().height() + rows)
                    / (layout.editor().height() + layout.results().height()));
        }
    }

    void reset() {
        wish = Arrangement.DEFAULT;
    }

    /** A press gives the focus, and a drag stays with the pane or the border on which it began. */
    void mouse(Input.Mouse mouse) {
        Layout layout = layout();
        Pane under = null;
        for (Pane pane : panes) {
            under = areaOf(pane, layout).contains(mouse.x(), mouse.y()) ? pane : under;
        }
        switch (mouse.gesture()) {
            case PRESS, RIGHT_PRESS -> press(mouse, under, layout);
            case DRAG, RELEASE -> drag(mouse, layout);
            default -> {
                if (under != null) {
                    under.mouse(mouse);
                }
            }
        }
    }

    /** The upper edge of the results is a border that also has tabs to press. */
    private void press(Input.Mouse mouse, @Nullable Pane under, Layout layout) {
        held = mouse.gesture() == Input.Gesture.PRESS ? borderAt(mouse, layout) : Border.NONE;
        grip = held == Border.UPRIGHT
                ? layout.catalog().right() - mouse.x()
                : layout.editor().bottom() - mouse.y();
        dragged = held == Border.NONE ? under : null;
        if (under != null && (held == Border.NONE || (held == Border.LEVEL && under == results))) {
            focus.set(under);
            under.mouse(mouse);
        }
    }

    private static Border borderAt(Input.Mouse mouse, Layout layout) {
        Rect side = layout.catalog();
        if (layout.sideBySide() && new Rect(side.right() - 1, 0, 2, side.height()).contains(mouse.x(), mouse.y())) {
            return Border.UPRIGHT;
        }
        boolean level = mouse.y() == layout.editor().bottom() - 1
                || mouse.y() == layout.results().y();
        return layout.stacked() && level && mouse.x() >= side.right() ? Border.LEVEL : Border.NONE;
    }

    private void drag(Input.Mouse mouse, Layout layout) {
        if (dragged != null) {
            dragged.mouse(mouse);
        } else if (mouse.gesture() == Input.Gesture.DRAG && held == Border.UPRIGHT) {
            widenSidebar(mouse.x() + grip - layout.catalog().right());
        } else if (mouse.gesture() == Input.Gesture.DRAG && held == Border.LEVEL) {
            heightenEditor(mouse.y() + grip - layout.editor().bottom());
        }
        if (mouse.gesture() == Input.Gesture.RELEASE) {
            held = Border.NONE;
            dragged = null;
        }
    }

    private Rect areaOf(Pane pane, Layout layout) {
        return pane == editor ? layout.editor() : pane == results ? layout.results() : layout.catalog();
    }
}
