package dev.pintail.ide.viewer;

import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text of any length, with its control characters escaped. A long one comes in parts, of which only the one in sight
 * is laid out. JSON shows indented, and is copied as it was given.
 */
public final class TextSheet implements Sheet {
    /** The most characters of JSON that is indented. */
    public static final int LONGEST_JSON = PrettyJson.LIMIT;

    /** About how many characters a part has. */
    private static final int PART = 100_000;
    /** How far beyond that a part may run to end with a line. */
    private static final int LINE_REACH = 10_000;

    private final String title;
    private final String text;
    private final @Nullable String indented;
    private boolean raw;
    private int part;

    private TextSheet(String title, String text, @Nullable String indented) {
        this.title = title;
        this.text = text;
        this.indented = indented;
    }

    public static TextSheet plain(String title, String text) {
        return new TextSheet(title, text, null);
    }

    /** Shows {@code json} in place of the text if it is an object or an array. That can take long: call it on a worker. */
    public static TextSheet preferring(String json, String title, String text) {
        return new TextSheet(title, text, PrettyJson.of(json));
    }

    @Override
    public boolean hasTwoForms() {
        return indented != null;
    }

    @Override
    public void switchForm() {
        raw = !raw;
        part = 0;
    }

    private boolean showsJson() {
        return indented != null && !raw;
    }

    private String shown() {
        return indented == null || raw ? text : indented;
    }

    private int parts() {
        return Math.max(1, (shown().length() - LINE_REACH + PART - 1) / PART);
    }

    private int start(int index) {
        String all = shown();
        if (index == 0 || index == parts()) {
            return index == 0 ? 0 : all.length();
        }
        int at = index * PART;
        int lineEnd = all.substring(at, at + LINE_REACH).indexOf('\n');
        return lineEnd >= 0 ? at + lineEnd + 1 : Character.isLowSurrogate(all.charAt(at)) ? at + 1 : at;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<Line.Span> details() {
        List<Line.Span> details = new ArrayList<>();
        if (parts() > 1) {
            details.add(new Line.Span("part " + (part + 1) + " of " + parts(), Role.WARNING));
        }
        if (showsJson()) {
            details.add(new Line.Span("as JSON", Role.MUTED));
        }
        return details;
    }

    @Override
    public List<Line> lines(int width, int height) {
        if (text.isEmpty()) {
            return List.of(Line.of("empty text", Role.NULL));
        }
        String escaped = TerminalText.escapeKeepingLines(shown().substring(start(part), start(part + 1)))
                .replace("\t", "\\t");
        if (!showsJson()) {
            return Line.wrapped(escaped, width, Role.TEXT);
        }
        List<Line> lines = new ArrayList<>();
        escaped.lines().forEach(line -> wrap(line, width, lines));
        return lines;
    }

    /** Adds the rows of a line of JSON, whose colours carry on from one row to the next. */
    private static void wrap(String line, int width, List<Line> rows) {
        Iterator<Line.Span> spans = PrettyJson.coloured(line).spans().iterator();
        Line.Span span = new Line.Span("", Role.TEXT);
        int used = 0;
        for (String row : Glyphs.wrap(line, width)) {
            List<Line.Span> pieces = new ArrayList<>();
            for (int left = row.length(); left > 0; ) {
                if (used == span.text().length()) {
                    span = spans.next();
                    used = 0;
                }
                int taken = Math.min(left, span.text().length() - used);
                pieces.add(new Line.Span(span.text().substring(used, used + taken), span.role()));
                used += taken;
                left -= taken;
            }
            rows.add(new Line(pieces));
        }
    }

    @Override
    public String copyable() {
        return text;
    }

    @Override
    public boolean hasNeighbours() {
        return parts() > 1;
    }

    @Override
    public void step(int by) {
        part = Math.max(0, Math.min(parts() - 1, part + by));
    }
}
