package dev.pintail.ide.results;

import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Page;
import dev.pintail.ide.view.Viewport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a run has to say besides its rows: the error, if there was one, and then a line for each notice. */
final class Messages implements Tab {
    private record Notice(String sign, Role role, String text) {}

    private final List<Notice> notices = new ArrayList<>();
    private final Page page = new Page(this::layOut);
    private @Nullable String error;
    private StatementFailure.@Nullable Mark mark;
    private List<Line.Span> details = List.of();

    void add(String sign, Role role, String text) {
        notices.add(new Notice(sign, role, text));
        page.invalidate();
    }

    void fail(String message, StatementFailure.@Nullable Mark place) {
        error = message;
        mark = place;
        page.invalidate();
    }

    void setDetail(String detail) {
        details = List.of(new Line.Span(detail, Role.MUTED));
    }

    boolean isEmpty() {
        return error == null && notices.isEmpty();
    }

    @Nullable
    String error() {
        return error;
    }

    @Override
    public List<Line.Span> details() {
        if (mark == null) {
            return details;
        }
        String place =
                "line " + mark.position().line() + ", column " + mark.position().column();
        return List.of(new Line.Span(place, Role.MUTED));
    }

    @Override
    public void draw(Box box, boolean focused) {
        page.draw(box, box.inside().area().width() - 2);
    }

    @Override
    public Viewport rows() {
        return page.viewport();
    }

    @Override
    public void move(long rows, int columns, boolean extend) {
        page.viewport().scroll(rows);
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        page.viewport().wheel(mouse);
    }

    private List<Line> layOut(int width) {
        List<Line> lines = new ArrayList<>();
        if (error != null) {
            String[] parts = printable(error).strip().split("\n", 2);
            lines.addAll(Line.wrapped(parts[0], width, Role.ERROR));
            if (parts.length > 1) {
                lines.addAll(Line.wrapped(parts[1], width, Role.TEXT));
            }
            if (mark != null) {
                addExcerpt(mark, width, lines);
            }
            if (!notices.isEmpty()) {
                lines.add(Line.BLANK);
            }
        }
        for (Notice notice : notices) {
            String sign = notice.sign();
            for (String row : Glyphs.wrap(printable(notice.text()), width - 2)) {
                lines.add(Line.of(sign + " ", notice.role()).and(row, Role.TEXT));
                sign = " ";
            }
        }
        return lines;
    }

    private static void addExcerpt(StatementFailure.Mark mark, int width, List<Line> lines) {
        String number = mark.position().line() + " │ ";
        int room = width - number.length();
        String token = Glyphs.fit(printable(mark.token()), room * 2 / 3);
        String before = printable(mark.before());
        int beforeRoom = Math.max(
                1, room - Glyphs.width(token) - Math.min(8, mark.after().length()));
        if (Glyphs.width(before) > beforeRoom) {
            while (Glyphs.width(before) >= beforeRoom) {
                before = before.substring(Glyphs.end(before, 0));
            }
            before = "…" + before;
        }
        int indent = Glyphs.width(before);
        lines.add(Line.BLANK);
        lines.add(Line.of(number, Role.FAINT)
                .and(before, Role.TEXT)
                .and(token, Role.ERROR)
                .and(Glyphs.fit(printable(mark.after()), room - indent - Glyphs.width(token)), Role.TEXT));
        lines.add(Line.of(" ".repeat(number.length() + indent), Role.TEXT)
                .and("^".repeat(Math.max(1, Glyphs.width(token))), Role.ERROR));
    }

    private static String printable(String text) {
        return TerminalText.escapeKeepingLines(text).replace("\t", "    ");
    }
}
