package dev.pintail.ide.viewer;

import dev.pintail.ide.clipboard.Clipboard;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.view.Page;
import dev.pintail.ide.view.Rect;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Shows one sheet over the panes. Its keys scroll, step and copy, and any other key closes it. */
public final class Viewer implements Overlay {
    static final String SCOPE = "viewer";

    private static final int MIN_WIDTH = 30;

    /** The cells that the border and the padding take from the width. */
    private static final int FRAME = 4;

    private static final long BUSY_FRAME_MILLIS = 100;

    private record Laid(String title, IntFunction<List<Line>> layout) implements Sheet {
        @Override
        public List<Line> lines(int width, int height) {
            return layout.apply(width);
        }
    }

    private static final Sheet NONE = new Laid("", width -> List.of());

    private final Overlays overlays;
    private Sheet sheet = NONE;
    private Page page = new Page(width -> List.of());
    private int height = 1;
    private boolean fresh;

    public Viewer(Overlays overlays) {
        this.overlays = overlays;
    }

    public void register(CommandRegistry commands, Clipboard clipboard) {
        lend(commands, SCOPE);
        commands.add(Command.of(SCOPE + ".copy", "Copy the text", () -> copy(clipboard))
                .when(() -> sheet.copyable() != null)
                .hinted("Copy"));
        commands.add(Command.of(SCOPE + ".previous", "Previous row, column or part", () -> step(-1))
                .when(() -> sheet.hasNeighbours())
                .hinted("Previous"));
        commands.add(Command.of(SCOPE + ".next", "Next row, column or part", () -> step(1))
                .when(() -> sheet.hasNeighbours())
                .hinted("Next"));
        commands.add(Command.of(
                        SCOPE + ".switch_form", "Switch between indented JSON and the text as it is", this::switchForm)
                .when(() -> sheet.hasTwoForms())
                .hinted("Raw"));
    }

    /** Adds the commands that close and scroll to the scope of a kind of sheet. */
    public void lend(CommandRegistry commands, String scope) {
        commands.add(Command.of(scope + ".close", "Close", this::dismiss).hinted("Close"));
        addScroll(commands, scope, "up", -1, 0);
        addScroll(commands, scope, "down", 1, 0);
        addScroll(commands, scope, "page_up", 0, -1);
        addScroll(commands, scope, "page_down", 0, 1);
        addScroll(commands, scope, "start", Integer.MIN_VALUE, 0);
        addScroll(commands, scope, "end", Integer.MAX_VALUE, 0);
    }

    private void addScroll(CommandRegistry commands, String scope, String name, long lines, long pages) {
        commands.add(Command.of(
                scope + ".scroll_" + name,
                "Scroll " + name.replace('_', ' '),
                () -> page.viewport().scroll(lines + pages * page.viewport().size())));
    }

    private void copy(Clipboard clipboard) {
        clipboard.copy(Objects.requireNonNull(sheet.copyable()), "the text");
        dismiss();
    }

    private void step(int by) {
        Sheet stepped = sheet;
        stepped.step(by);
        if (sheet == stepped && !stepped.keepsPlace()) {
            page.viewport().reveal(0);
        }
        page.invalidate();
    }

    private void switchForm() {
        sheet.switchForm();
        show(sheet);
    }

    /** Takes the place of the sheet in sight, if there is one. */
    public void show(Sheet next) {
        if (sheet != next) {
            sheet.closed();
        }
        sheet = next;
        fresh = true;
        page = new Page(width -> next.lines(width, height));
        overlays.open(this);
    }

    /** The layout gives the lines for a width in cells. */
    public void show(String heading, IntFunction<List<Line>> layout) {
        show(new Laid(heading, layout));
    }

    /** Shows text that can be copied, with its control characters escaped. */
    public void showText(String heading, String text) {
        show(TextSheet.plain(heading, text));
    }

    /** Lays the sheet in sight out again. */
    public void refresh() {
        page.invalidate();
    }

    @Override
    public String scope() {
        return sheet.scope();
    }

    @Override
    public Rect draw(Canvas screen) {
        Rect room = Overlay.roomIn(screen);
        if (sheet.isBusy() || height != Math.max(1, room.height() - 2)) {
            height = Math.max(1, room.height() - 2);
            page.invalidate();
        }
        List<Line> lines = page.lines(room.width() - FRAME);
        if (fresh && sheet.firstLook() >= height) {
            page.viewport().scroll(sheet.firstLook() - height / 2);
        }
        fresh = false;
        List<Line.Span> details = sheet.details();
        int width = Math.max(MIN_WIDTH, Glyphs.width(sheet.title()) + new Line(details).width() + 3 * details.size());
        for (int i = 0; i < lines.size() && width < room.width() - FRAME; i++) {
            width = Math.max(width, lines.get(i).width());
        }
        Rect area = room.centered(width + FRAME, lines.size() + 2);
        screen.tint(Overlay.panesOf(screen), Role.BACKDROP);
        Box box = Box.floating(screen.clip(area), true);
        box.title(sheet.title());
        for (Line.Span detail : details) {
            if (Glyphs.width(detail.text()) + 1 <= box.titleRoom()) {
                box.detail(detail.text(), detail.role());
            }
        }
        if (!sheet.status().isEmpty()) {
            box.status(sheet.status());
        }
        page.draw(box, room.width() - FRAME);
        if (sheet.isBusy()) {
            screen.redrawAfter(BUSY_FRAME_MILLIS);
        }
        return area;
    }

    @Override
    public void key(Input.Key key) {
        dismiss();
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        page.viewport().wheel(mouse);
    }

    @Override
    public void dismiss() {
        overlays.close(this);
        sheet.closed();
        sheet = NONE;
        page = new Page(width -> List.of());
    }
}
