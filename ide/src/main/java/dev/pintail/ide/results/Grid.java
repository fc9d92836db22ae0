package dev.pintail.ide.results;

import dev.pintail.data.store.ResultStore;
import dev.pintail.data.store.Rows;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Viewport;
import dev.pintail.spi.Column;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One result set as the user has arranged it, with a cursor and a selection. A column is always counted as in the
 * result, whatever is hidden or frozen; a row as in the view. UI thread only.
 */
public final class Grid {
    private record Step(String what, Runnable back, Runnable again) {}

    final GridCursor cursor = new GridCursor();
    final Viewport viewport = new Viewport();
    private final List<Column> columns;
    private final ResultStore store;
    private final Numerals numerals;
    private final long maxRows;
    private final Deque<Step> steps = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();

    private final List<Companion> companions = new ArrayList<>();
    private View view;
    private ResultCells cells;
    private ColumnOrder order;
    private @Nullable Pattern highlight;

    /** It reaches no more than {@code maxRows}, if that is above zero. */
    Grid(List<Column> columns, ResultStore store, Numerals numerals, long maxRows) {
        this.columns = columns;
        this.store = store;
        this.numerals = numerals;
        this.maxRows = maxRows > 0 ? maxRows : Long.MAX_VALUE;
        view = View.of(store);
        cells = new ResultCells(store, columns, numerals);
        order = ColumnOrder.of(columns.size());
    }

    public List<Column> columns() {
        return columns;
    }

    /** From left to right, without those that are hidden. */
    public List<Integer> shownColumns() {
        return order.shown();
    }

    public Numerals numerals() {
        return numerals;
    }

    /** The result as it came. */
    public ResultStore store() {
        return store;
    }

    View view() {
        return view;
    }

    /** Those of the view. */
    public Rows rows() {
        return view.rows();
    }

    /** How many of the view's rows the cursor can reach. */
    public long rowCount() {
        return Math.min(maxRows, rows().rowCount());
    }

    /** Whether there is a cell under the cursor. */
    public boolean hasCells() {
        return rowCount() > 0 && !columns.isEmpty();
    }

    /** Shows other rows with the same columns, from the first on. The caller keeps them open while they show. */
    public void show(View other) {
        boolean sameRows = other.rows() == rows();
        view = other;
        if (!sameRows) {
            cells = new ResultCells(other.rows(), columns, numerals);
            go(0, cursor.place(), false);
        }
    }

    public long row() {
        return cursor.row();
    }

    public int column() {
        return order.shown().get(cursor.place());
    }

    /** Drops the selection. For a hidden column, only the row changes. */
    public void moveTo(long row, int column) {
        int place = order.shown().indexOf(column);
        go(row, place < 0 ? cursor.place() : place, false);
    }

    /** A move past an edge stops there. */
    void go(long row, int place, boolean extend) {
        cursor.set(
                Math.max(0, Math.min(rowCount() - 1, row)),
                Math.max(0, Math.min(order.shown().size() - 1, place)),
                extend);
        viewport.reveal(cursor.row());
    }

    /** Moves through the cells in reading order. */
    void step(int by) {
        int width = order.shown().size();
        long cell = Math.max(0, Math.min(rowCount() * width - 1, row() * width + cursor.place() + by));
        go(cell / width, (int) (cell % width), false);
    }

    void selectAll() {
        cursor.select(new GridCursor.Span(0, rowCount() - 1, 0, order.shown().size() - 1));
    }

    /** At least the cell under the cursor, if there is one. */
    public Block selection() {
        GridCursor.Span span = cursor.span();
        return new Block(
                span.top(),
                Math.min(rowCount(), span.bottom() + 1),
                columns.isEmpty() ? List.of() : order.shown().subList(span.left(), span.right() + 1));
    }

    /** The whole text of a value, or null for a null. */
    public @Nullable String value(long row, int column) throws IOException {
        return Values.text(rows(), row, column);
    }

    /** Marks the matches in the cells' own text; null marks none. */
    public void highlight(@Nullable Pattern matches) {
        highlight = matches;
    }

    @Nullable
    Pattern highlighted() {
        return highlight;
    }

    /** Records a change that has been made, such as {@code the sort}, with the ways to take it back and to make it again. */
    public void undoable(String what, Runnable back, Runnable again) {
        steps.push(new Step(what, back, again));
        undone.clear();
    }

    boolean canUndo() {
        return !steps.isEmpty();
    }

    /** Takes the latest change back, and returns what it was. */
    String undo() {
        Step step = steps.pop();
        undone.push(step);
        step.back().run();
        return step.what();
    }

    boolean canRedo() {
        return !undone.isEmpty();
    }

    /** Makes the change again that was last taken back, and returns what it was. */
    String redo() {
        Step step = undone.pop();
        steps.push(step);
        step.again().run();
        return step.what();
    }

    ColumnOrder order() {
        return order;
    }

    /** An undoable change. The cursor stays with its column, if that still shows. */
    void rearrange(ColumnOrder next, String what) {
        ColumnOrder before = order;
        int column = column();
        arrange(next, column);
        undoable(what, () -> arrange(before, column), () -> arrange(next, column));
    }

    private void arrange(ColumnOrder next, int column) {
        order = next;
        int place = order.shown().indexOf(column);
        go(row(), place < 0 ? cursor.span().left() : place, false);
    }

    public void attach(Companion companion) {
        companions.add(companion);
    }

    /** The one of this class, which must have been attached. */
    public <T extends Companion> T companion(Class<T> type) {
        return companions.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    List<Companion> companions() {
        return companions;
    }

    Cell cell(long row, int column) {
        return cells.cell(row, column);
    }

    /** Tells the companions that the grid is gone. */
    void close() {
        companions.forEach(Companion::close);
    }

    /** The column's name, safe for a terminal. */
    public String name(int column) {
        return TerminalText.escape(columns.get(column).name());
    }

    /** The name, type label and mark in at most that many cells. The label gives way first, and then the name. */
    Line header(int column, int width) {
        String mark = view.marks().containsKey(column) ? " " + view.marks().get(column) : "";
        String label = " " + columns.get(column).typeLabel();
        int room = width - Glyphs.width(mark);
        String name = name(column);
        boolean labelled = room - Glyphs.width(label) >= Math.min(Glyphs.width(name), 4);
        return Line.of(Glyphs.fit(name, labelled ? room - Glyphs.width(label) : room), Role.STRONG)
                .and(labelled ? label : "", Role.TYPE_LABEL)
                .and(room < 0 ? "" : mark, Role.KEY);
    }
}
