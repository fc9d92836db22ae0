package dev.pintail.ide.viewer;

import dev.pintail.data.text.Quantities;
import dev.pintail.data.text.TerminalText;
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
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Shows one page over the panes. Its keys scroll and copy, and any other key closes it. */
public final class Viewer implements Overlay {
    private static final String SCOPE = "viewer";
    /** The most characters of a text that are laid out. */
    private static final int SHOWN_LIMIT = 500_000;

    private static final int MIN_WIDTH = 30;
    /** The cells that the border and the padding take from the width. */
    private static final int FRAME = 4;

    private final Overlays overlays;
    private String title = "";
    private Page page = new Page(width -> List.of());
    private @Nullable String copyable;

    public Viewer(Overlays overlays) {
        this.overlays = overlays;
    }

    public void register(CommandRegistry commands, Clipboard clipboard) {
        commands.add(Command.of(SCOPE + ".close", "Close", this::dismiss).hinted("Close"));
        commands.add(Command.of(SCOPE + ".copy", "Copy the text", () -> copy(clipboard))
                .when(() -> copyable != null)
                .hinted("Copy"));
        addScroll(commands, "up", -1, 0);
        addScroll(commands, "down", 1, 0);
        addScroll(commands, "page_up", 0, -1);
        addScroll(commands, "page_down", 0, 1);
        addScroll(commands, "start", Integer.MIN_VALUE, 0);
        addScroll(commands, "end", Integer.MAX_VALUE, 0);
    }

    private void addScroll(CommandRegistry commands, String name, long lines, long pages) {
        commands.add(Command.of(
                SCOPE + ".scroll_" + name,
                "Scroll " + name.replace('_', ' '),
                () -> page.viewport().scroll(lines + pages * page.viewport().size())));
    }

    private void copy(Clipboard clipboard) {
        if (copyable != null) {
            clipboard.copy(copyable, "the text");
            dismiss();
        }
    }

    /** The layout gives the lines for a width in cells. */
    public void show(String heading, IntFunction<List<Line>> layout) {
        title = heading;
        page = new Page(layout);
        copyable = null;
        overlays.open(this);
    }

    /** Shows text that can be copied, with its control characters escaped. */
    public void showText(String heading, String text) {
        int hidden = Math.max(0, text.length() - SHOWN_LIMIT);
        String shown = TerminalText.escapeKeepingLines(text.substring(0, text.length() - hidden))
                .replace("\t", "\\t");
        show(heading, width -> {
            List<Line> lines = Line.wrapped(shown, width, Role.TEXT);
            if (hidden > 0) {
                lines.addAll(Line.wrapped("… and " + Quantities.count(hidden, "more character"), width, Role.WARNING));
            }
            return lines;
        });
        copyable = text;
    }

    @Override
    public String scope() {
        return SCOPE;
    }

    @Override
    public boolean modal() {
        return true;
    }

    @Override
    public Rect draw(Canvas screen) {
        Rect all = screen.area();
        Rect room =
                new Rect(all.x(), all.y(), all.width(), all.height() - 1).inset(all.width() / 32, all.height() / 16);
        List<Line> lines = page.lines(room.width() - FRAME);
        int width = Math.max(MIN_WIDTH, Glyphs.width(title));
        for (int i = 0; i < lines.size() && width < room.width() - FRAME; i++) {
            width = Math.max(width, lines.get(i).width());
        }
        Rect area = room.centered(width + FRAME, lines.size() + 2);
        screen.tint(new Rect(all.x(), all.y(), all.width(), all.height() - 1), Role.BACKDROP);
        Box box = Box.floating(screen.clip(area), true);
        box.title(title);
        page.draw(box, room.width() - FRAME);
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
    }
}
