package dev.pintail.ide.results;

import dev.pintail.data.text.Quantities;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
import java.util.ArrayList;
import java.util.List;

/** A grid in the results pane: what its border says, and what the mouse does in it. */
final class GridTab implements Tab {
    enum State {
        LOADING,
        COMPLETE,
        /** A failure or a cancel ended the fetch. */
        INCOMPLETE
    }

    private static final long BUSY_FRAME_MILLIS = 100;

    final Grid grid;
    private final GridPainter painter;
    private State state = State.LOADING;
    private long nanos;
    /** Whether the last press was on the rows, so that a drag selects. */
    private boolean grabbed;

    private boolean grabbedRows;

    GridTab(Grid grid) {
        this.grid = grid;
        painter = new GridPainter(grid);
    }

    void end(State how, long elapsedNanos) {
        state = how;
        nanos = elapsedNanos;
    }

    boolean isLoading() {
        return state == State.LOADING;
    }

    @Override
    public void move(long rows, int columns, boolean extend) {
        grid.go(grid.row() + rows, grid.cursor.place() + columns, extend);
    }

    @Override
    public Viewport rows() {
        return grid.viewport;
    }

    /** Whether the gesture is on a cell. */
    boolean isOnCell(Input.Mouse mouse) {
        return painter.body().contains(mouse.x(), mouse.y()) && rowAt(mouse) < grid.rowCount();
    }

    private long rowAt(Input.Mouse mouse) {
        return grid.viewport.first() + mouse.y() - painter.body().y();
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        switch (mouse.gesture()) {
            case PRESS -> press(mouse);
            case RIGHT_PRESS -> {
                if (isOnCell(mouse) && !grid.cursor.span().contains(rowAt(mouse), painter.placeAt(mouse.x()))) {
                    press(mouse);
                }
            }
            case DRAG -> {
                if (grabbed) {
                    grid.go(rowAt(mouse), grabbedRows ? 0 : painter.placeAt(mouse.x()), true);
                }
            }
            case WHEEL_LEFT -> sideways(-1);
            case WHEEL_RIGHT -> sideways(1);
            default -> grid.viewport.wheel(mouse);
        }
    }

    /** A press on a row's number selects the row. */
    private void press(Input.Mouse mouse) {
        int count = grid.shownColumns().size();
        int place = painter.placeAt(mouse.x());
        grabbed = isOnCell(mouse);
        grabbedRows = painter.isInGutter(mouse.x());
        if (grabbed && grabbedRows) {
            grid.go(rowAt(mouse), count - 1, false);
            grid.go(rowAt(mouse), 0, true);
        } else if (grabbed) {
            grid.go(rowAt(mouse), place, false);
        } else if (mouse.y() == painter.body().y() - 1 && !grabbedRows && place >= 0 && place < count) {
            grid.go(grid.row(), place, false);
            grid.companions().forEach(companion -> companion.headerPressed(grid.column()));
        }
    }

    /** The rows stay where the wheel left them. */
    private void sideways(int columns) {
        long first = grid.viewport.first();
        move(0, columns, false);
        grid.viewport.scroll(first - grid.viewport.first());
    }

    @Override
    public List<Line.Span> details() {
        List<Line.Span> details = new ArrayList<>(List.of(count()));
        grid.companions().forEach(companion -> details.addAll(companion.title()));
        if (!grid.view().description().isEmpty()) {
            details.add(new Line.Span(grid.view().description(), Role.ACCENT));
        }
        if (grid.order().hidden() > 0) {
            details.add(new Line.Span(Quantities.count(grid.order().hidden(), "column") + " hidden", Role.ACCENT));
        }
        if (state == State.COMPLETE) {
            details.add(new Line.Span(Quantities.duration(nanos), Role.MUTED));
        }
        return details;
    }

    private Line.Span count() {
        long reached = grid.rowCount();
        long fetched = grid.store().rowCount();
        boolean capped = reached < grid.rows().rowCount();
        boolean fewer = capped || (grid.rows() != grid.store() && reached < fetched);
        String part = fewer ? (capped ? "showing " : "") + Quantities.grouped(reached) + " of " : "";
        String count = Quantities.count(fetched, "row");
        return switch (state) {
            case LOADING -> new Line.Span(part + count + " so far", Role.MUTED);
            case INCOMPLETE ->
                new Line.Span(
                        fewer ? part + count + ", incomplete" : "incomplete, stopped after " + count, Role.WARNING);
            case COMPLETE ->
                grid.store().truncated()
                        ? new Line.Span(part + "first " + count + ", cut by the limit", Role.WARNING)
                        : new Line.Span(part + count, capped ? Role.WARNING : Role.TEXT);
        };
    }

    @Override
    public void draw(Box box, boolean focused) {
        Canvas canvas = box.inside();
        painter.draw(canvas, focused);
        Rect body = painter.body();
        boolean filteredOut = grid.store().rowCount() > 0;
        if (grid.rowCount() == 0
                && (filteredOut
                        ? grid.rows() != grid.store()
                        : state == State.COMPLETE && !grid.store().truncated())) {
            canvas.text(body.x() + 5, body.y(), filteredOut ? "no rows match" : "no rows", Role.NULL);
        }
        box.scrollBar(grid.viewport.first(), body.height(), grid.rowCount());
        if (grid.companions().stream().anyMatch(Companion::isBusy)) {
            canvas.redrawAfter(BUSY_FRAME_MILLIS);
        }
    }

    @Override
    public List<Line.Span> status() {
        return grid.companions().stream()
                .flatMap(companion -> companion.status().stream())
                .toList();
    }

    @Override
    public String position() {
        if (!grid.hasCells()) {
            return "";
        }
        Block selection = grid.selection();
        return selection.isSingle()
                ? "Row " + Quantities.grouped(grid.row() + 1) + ", Col " + Quantities.grouped(grid.cursor.place() + 1)
                        + " of " + Quantities.grouped(grid.shownColumns().size())
                : selection.size();
    }
}
