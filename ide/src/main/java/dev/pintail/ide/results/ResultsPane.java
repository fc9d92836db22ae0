package dev.pintail.ide.results;

import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.store.ResultStore;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.view.Rect;
import dev.pintail.spi.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows the last run: a tab for each result set, and after them one for its messages. It owns no store. */
public final class ResultsPane implements Pane {
    public static final String SCOPE = "results_viewer";
    /** The cells that the title of a tab takes. */
    private static final int TAB_WIDTH = 10;

    private final Supplier<Line> welcome;
    private final List<Grid> grids = new ArrayList<>();
    private final List<Rect> titles = new ArrayList<>();
    private Messages messages = new Messages();
    private boolean used;
    private int active;

    /** Shows the welcome until something has run. */
    public ResultsPane(Supplier<Line> welcome) {
        this.welcome = welcome;
    }

    /** Forgets every tab, so that their stores may close. */
    public void clear() {
        grids.clear();
        messages = new Messages();
        active = 0;
        used = true;
    }

    /** Adds a result set whose rows are yet to arrive. */
    public void addResult(List<Column> columns, ResultStore store) {
        grids.add(new Grid(columns, store));
    }

    /** The last result set has all its rows. */
    public void completeResult(long elapsedNanos) {
        grids.get(grids.size() - 1).end(Grid.State.COMPLETE, elapsedNanos);
    }

    public void addNotice(String sign, Role role, String text) {
        messages.add(sign, role, text);
    }

    /** Shows an error in front of the result sets. */
    public void fail(String message, StatementFailure.@Nullable Mark mark) {
        breakOff();
        messages.fail(message, mark);
        active = grids.size();
    }

    /** Shows the result set that a cancel cut short, or else the message. */
    public void cancel(String message) {
        if (breakOff()) {
            active = grids.size() - 1;
        } else {
            messages.add("■", Role.WARNING, message);
            active = grids.size();
        }
    }

    public void finish(long elapsedNanos) {
        messages.setDetail(Quantities.duration(elapsedNanos));
    }

    /** Ends a result set that is still loading. It stays, as incomplete, if it has rows; returns whether one does. */
    private boolean breakOff() {
        Grid last = grids.isEmpty() ? null : grids.get(grids.size() - 1);
        if (last == null || !last.isLoading()) {
            return false;
        }
        last.end(Grid.State.INCOMPLETE, 0);
        if (!last.hasRows()) {
            grids.remove(last);
        }
        return last.hasRows();
    }

    /** Whether the tab in sight has a cell for the cursor. */
    public boolean showsRows() {
        return tab() instanceof Grid grid && grid.hasRows();
    }

    Tab tab() {
        return active < grids.size() ? grids.get(active) : messages;
    }

    int tabCount() {
        return grids.size() + (grids.isEmpty() || !messages.isEmpty() ? 1 : 0);
    }

    void stepTab(int by) {
        active = Math.floorMod(active + by, tabCount());
    }

    @Override
    public String scope() {
        return SCOPE;
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        for (int i = 0; i < Math.min(titles.size(), tabCount()); i++) {
            if (mouse.gesture() == Input.Gesture.PRESS && titles.get(i).contains(mouse.x(), mouse.y())) {
                active = i;
                return;
            }
        }
        tab().mouse(mouse);
    }

    @Override
    public void draw(Canvas canvas, boolean focused) {
        Box box = new Box(canvas, focused);
        drawTitles(box, focused);
        tab().draw(box, focused);
        if (!used && messages.isEmpty()) {
            Line line = welcome.get();
            Rect middle = box.inside().area().centered(line.width(), 1);
            line.draw(box.inside(), middle.x(), middle.y());
        }
    }

    /** Where the tabs do not fit side by side, only the one in sight is named, with its number among them. */
    private void drawTitles(Box box, boolean focused) {
        List<Line.Span> details = tab().details();
        int detailWidth = details.isEmpty() ? 0 : Glyphs.width(details.get(0).text()) + 2;
        int count = tabCount();
        titles.clear();
        if (count > 1 && count * TAB_WIDTH + detailWidth <= box.titleRoom()) {
            for (int i = 0; i < count; i++) {
                titles.add(box.title(nameOf(i), i != active ? Role.TITLE : roleOf(i, focused, Role.TAB)));
                if (i == active) {
                    drawDetails(box, details, (count - 1 - i) * TAB_WIDTH);
                }
            }
        } else {
            String among = count > 1 ? " (" + (active + 1) + "/" + count + ")" : "";
            box.title(nameOf(active) + among, roleOf(active, focused, Role.TITLE));
            drawDetails(box, details, 0);
        }
    }

    private static void drawDetails(Box box, List<Line.Span> details, int reservedCells) {
        for (int i = 0; i < details.size(); i++) {
            if (i == 0 || Glyphs.width(details.get(i).text()) + 3 + reservedCells <= box.titleRoom()) {
                box.detail(details.get(i).text(), details.get(i).role());
            }
        }
    }

    private String nameOf(int tab) {
        if (tab == grids.size() && messages.error() != null) {
            return "Error";
        }
        return tabCount() == 1 ? "Results" : tab < grids.size() ? "Result " + (tab + 1) : "Messages";
    }

    private Role roleOf(int tab, boolean focused, Role unfocused) {
        if (focused) {
            return Role.TITLE_FOCUSED;
        }
        return tab == grids.size() && messages.error() != null ? Role.ERROR : unfocused;
    }
}
