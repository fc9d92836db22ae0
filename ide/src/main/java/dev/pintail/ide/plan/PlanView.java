package dev.pintail.ide.plan;

import dev.pintail.data.text.Quantities;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.plan.Plan.Row;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.ListCursor;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.view.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Shows a plan as a table of steps, with all about the step at the cursor below it. */
final class PlanView implements Overlay {
    static final String SCOPE = "query_plan";

    private static final int NARROWEST = 64;
    private static final int WIDEST = 140;
    private static final int BAR = 8;

    final Plan plan;

    private final Overlays overlays;
    private final ListCursor cursor;
    private final int rowsWidth;
    private final int timeWidth;
    private final int wantedWidth;

    /** The plan has a step at least. */
    PlanView(Overlays overlays, Plan plan) {
        this.overlays = overlays;
        this.plan = plan;
        cursor = new ListCursor(plan.rows()::size);
        cursor.moveTo(plan.costliest());
        rowsWidth = widest(Row::rows);
        timeWidth = widest(Row::time);
        int steps = widest(row -> row.branches() + row.step().name() + remark(row));
        wantedWidth = Math.max(NARROWEST, Math.min(WIDEST, steps + rowsWidth + timeWidth + BAR + 14));
    }

    /** With the gap before it; nothing for a column without values. */
    private int widest(Function<Row, String> column) {
        int widest = plan.rows().stream()
                .mapToInt(row -> column.apply(row).length())
                .max()
                .orElse(0);
        return widest == 0 ? 0 : Math.max(4, widest) + 2;
    }

    void move(long lines, int pages) {
        cursor.move(lines, pages);
    }

    void nextCostly() {
        cursor.seek(index -> plan.rows().get(index).costly());
    }

    @Override
    public String scope() {
        return SCOPE;
    }

    @Override
    public Rect draw(Canvas screen) {
        Rect room = Overlay.roomIn(screen);
        int width = Math.min(room.width(), wantedWidth);
        int noteRows = room.height() < 12
                ? 0
                : noteRows(
                        width - 4,
                        Math.max(
                                room.height() / 4 + 1,
                                room.height() - 3 - plan.rows().size()));
        Rect area = room.centered(width, plan.rows().size() + noteRows + 3);
        screen.tint(Overlay.panesOf(screen), Role.BACKDROP);
        Box box = Box.floating(screen.clip(area), true);
        box.title("Query plan");
        box.detail(plan.measured() ? "measured · " + Plan.spell(plan.nanos()) : "estimated", Role.MUTED);
        long costly = plan.rows().stream().filter(Row::costly).count();
        box.status(Quantities.count(plan.rows().size(), "step") + (costly == 0 ? "" : " · " + costly + " costly"));
        Canvas inside = box.inside();
        Rect body = inside.area();
        Rect list = new Rect(body.x(), body.y() + 1, body.width(), body.height() - 1 - noteRows);

        drawHeader(inside.clip(body.row(0)));
        cursor.draw(inside.clip(list), (row, index) -> drawRow(row, plan.rows().get(index), index == cursor.index()));
        drawNote(inside.clip(new Rect(body.x() + 1, list.bottom(), body.width() - 2, noteRows)));
        cursor.drawScrollBar(box);
        return area;
    }

    private int shareWidth(Rect line) {
        return plan.rows().get(0).share() < 0 ? 0 : line.width() < 60 ? 6 : BAR + 7;
    }

    private void drawHeader(Canvas canvas) {
        Rect line = canvas.area();
        int end = line.right() - 1;
        canvas.text(line.x() + 3, line.y(), "Step", Role.MUTED);
        canvas.textBefore(end, line.y(), shareWidth(line) == 0 ? "" : "Share", Role.MUTED);
        end -= shareWidth(line);
        canvas.textBefore(end, line.y(), timeWidth == 0 ? "" : "Time", Role.MUTED);
        canvas.textBefore(end - timeWidth, line.y(), rowsWidth == 0 ? "" : "Rows", Role.MUTED);
    }

    private void drawRow(Canvas canvas, Row row, boolean current) {
        Rect line = canvas.area();
        int y = line.y();
        int end = line.right() - 1;
        if (row.share() >= 0) {
            Role role = row.costly() ? Role.ERROR : Role.MUTED;
            canvas.textBefore(end, y, Plan.percent(row.share()), role);
            int length = shareWidth(line) > BAR ? (int) Math.round(row.share() * BAR * 2) : 0;
            canvas.text(
                    end - BAR - 5,
                    y,
                    "━".repeat(length / 2) + "╸".repeat(length % 2),
                    row.costly() ? role : Role.ACCENT);
            end -= shareWidth(line);
        }
        canvas.textBefore(end, y, row.time(), Role.TEXT);
        canvas.textBefore(end - timeWidth, y, row.rows(), row.surprise().isPresent() ? Role.WARNING : Role.TEXT);
        end -= timeWidth + rowsWidth;
        int x = canvas.text(line.x() + 1, y, row.costly() ? "▲ " : "  ", Role.ERROR);
        int deepest = Math.max(2, (end - x) / 2);
        String branches = row.branches();
        x = canvas.text(
                x,
                y,
                branches.length() > deepest ? "…" + branches.substring(branches.length() - deepest + 1) : branches,
                Role.MUTED);
        x = canvas.text(x, y, Glyphs.fit(row.step().name(), end - x), row.costly() ? Role.ERROR : Role.TEXT) + 2;

        if (end - x > 6) {
            canvas.text(
                    x,
                    y,
                    Glyphs.fit(remark(row), end - x),
                    row.step().warning().isPresent() ? Role.WARNING : Role.MUTED);
        }
        if (current) {
            canvas.tint(line, Role.SELECTION);
        }
    }

    private static String remark(Row row) {
        return row.step()
                .warning()
                .or(() -> row.step().details().stream().findFirst())
                .orElse("")
                .replace('\n', ' ');
    }

    /** As many as the longest note takes, so that the box keeps its size as the cursor moves. */
    private int noteRows(int width, int most) {
        int rows = 0;
        for (int i = 0; i < plan.rows().size() && rows < most; i++) {
            rows = Math.max(rows, note(plan.rows().get(i), Math.max(1, width)).size());
        }
        return Math.min(rows, most);
    }

    private static List<Line> note(Row row, int width) {
        List<Line> lines = new ArrayList<>(List.of(Line.of("─".repeat(width), Role.FAINT)));

        lines.addAll(Line.wrapped(row.step().name(), width, Role.STRONG));
        if (row.costly()) {
            lines.addAll(Line.wrapped("▲ " + String.join(", ", row.reasons()), width, Role.ERROR));
        }
        row.surprise().ifPresent(words -> lines.add(Line.of(words, Role.WARNING)));
        row.step().details().forEach(detail -> lines.addAll(Line.wrapped(detail, width, Role.TEXT)));
        return lines;
    }

    private void drawNote(Canvas canvas) {
        Rect area = canvas.area();
        if (area.isEmpty()) {
            return;
        }
        List<Line> lines = note(plan.rows().get(cursor.index()), area.width());
        for (int i = 0; i < Math.min(lines.size(), area.height()); i++) {
            lines.get(i).draw(canvas, area.x(), area.y() + i);
        }
        if (lines.size() > area.height()) {
            canvas.textBefore(area.right(), area.bottom() - 1, " …", Role.MUTED);
        }
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        cursor.press(mouse);
        cursor.move(mouse.wheel(), 0);
    }

    @Override
    public void dismiss() {
        overlays.close(this);
    }
}
