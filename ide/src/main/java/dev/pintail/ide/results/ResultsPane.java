package dev.pintail.ide.results;

import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.store.ResultStore;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.shell.Shell;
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
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows the last run: a tab for each result set, and after them one for its messages. It owns no store. */
public final class ResultsPane implements Pane {
    public static final String SCOPE = Scopes.RESULTS;
    /** The cells that the title of a tab takes. */
    private static final int TAB_WIDTH = 10;

    private final Supplier<Line> welcome;
    private final Settings settings;
    private final Numerals numerals;
    private final CommandRegistry commands;
    private final Consumer<Grid> onGrid;
    private final List<GridTab> grids = new ArrayList<>();
    private final List<Rect> titles = new ArrayList<>();
    private Messages messages = new Messages();
    private boolean used;
    private int active;

    /** Shows the welcome until something has run. The listener hears of each new grid before it is drawn. */
    public ResultsPane(Shell shell, Supplier<Line> welcome, Consumer<Grid> onGrid) {
        this.welcome = welcome;
        this.onGrid = onGrid;
        settings = shell.settings();
        commands = shell.commands();
        numerals = new Numerals(settings.locale());
    }

    /** Forgets every tab, so that their stores may close. */
    public void clear() {
        grids.forEach(tab -> tab.grid.close());
        grids.clear();
        messages = new Messages();
        active = 0;
        used = true;
    }

    /** Adds a result set whose rows are yet to arrive. */
    public void addResult(List<Column> columns, ResultStore store) {
        Grid grid = new Grid(columns, store, numerals, settings.viewerMaxRows());
        grids.add(new GridTab(grid));
        onGrid.accept(grid);
    }

    /** The last result set has all its rows. */
    public void completeResult(long elapsedNanos) {
        grids.get(grids.size() - 1).end(GridTab.State.COMPLETE, elapsedNanos);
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
        GridTab last = grids.isEmpty() ? null : grids.get(grids.size() - 1);
        if (last == null || !last.isLoading()) {
            return false;
        }
        last.end(GridTab.State.INCOMPLETE, 0);
        boolean stays = last.grid.store().rowCount() > 0;
        if (!stays) {
            grids.remove(last);
            last.grid.close();
        }
        return stays;
    }

    /** Whether the tab in sight has a cell for the cursor. */
    public boolean showsRows() {
        return tab() instanceof GridTab shown && shown.grid.hasCells();
    }

    /** The result set in sight, with or without rows. */
    public Optional<Grid> grid() {
        return tab() instanceof GridTab shown ? Optional.of(shown.grid) : Optional.empty();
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
        if (tab() instanceof GridTab shown && shown.isOnCell(mouse)) {
            if (mouse.gesture() == Input.Gesture.RIGHT_PRESS) {
                commands.get(SCOPE + ".show_context_menu").runIfEnabled();
            } else if (mouse.gesture() == Input.Gesture.PRESS && mouse.clicks() == 2) {
                commands.get(SCOPE + ".view_cell").runIfEnabled();
            }
        }
    }

    @Override
    public void draw(Canvas canvas, boolean focused) {
        Box box = new Box(canvas, focused);
        drawTitles(box, focused);
        tab().draw(box, focused);
        drawStatus(canvas, box);
        if (!used && messages.isEmpty()) {
            Line line = welcome.get();
            Rect middle = box.inside().area().centered(line.width(), 1);
            line.draw(box.inside(), middle.x(), middle.y());
        }
    }

    /** The position gives way to the first three of the other remarks. A figure is shown whole or not at all. */
    private void drawStatus(Canvas canvas, Box box) {
        Rect area = canvas.area();
        List<Line.Span> remarks = tab().status();
        String position = tab().position();
        int end = area.right() - 2;
        int first = remarks.stream()
                .limit(3)
                .mapToInt(remark -> Glyphs.width(remark.text()) + 3)
                .sum();
        if (!position.isEmpty() && area.x() + 2 + first + position.length() + 2 <= end) {
            box.status(position);
            end -= position.length() + 3;
        }
        int x = area.x() + 1;
        int y = area.bottom() - 1;
        for (int i = 0; i < remarks.size() && area.height() > 1; i++) {
            String lead = i == 0 ? " " : "· ";
            String text = remarks.get(i).text();
            int room = end - x - lead.length() - 1;
            if (Glyphs.width(text) > room) {
                if (i > 0 || room < 2) {
                    continue;
                }
                text = Glyphs.fit(text, room).replaceFirst("\\S*\\d\\S*…$", "…");
            }
            x = canvas.text(
                    canvas.text(x, y, lead, Role.FAINT),
                    y,
                    text + " ",
                    remarks.get(i).role());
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
