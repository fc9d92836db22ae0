package dev.pintail.ide.editor;

import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.spi.Dialect;
import java.util.ArrayList;
import java.util.List;

/** SQL as highlighted lines, for a preview. */
public final class SqlLines {
    private SqlLines() {}

    /** The first {@code rows} rows of the text, wrapped at that many cells. */
    public static List<Line> of(String sql, Dialect dialect, int width, int rows) {
        String start = sql.substring(0, Math.min(sql.length(), 2 * rows * (width + 1)));
        String text = start.replace("\r\n", "\n").replace("\t", " ".repeat(Document.TAB_WIDTH));
        Role[] roles = new Syntax(dialect).roles(Document.of(text), 0, text.length());
        List<Line> lines = new ArrayList<>();
        int position = 0;
        for (String row : Glyphs.wrap(text, width)) {
            position = Math.max(position, text.indexOf(row, position));
            List<Line.Span> spans = new ArrayList<>();
            for (int from = 0, to = 0; from < row.length(); from = to) {
                while (to < row.length() && roles[position + to] == roles[position + from]) {
                    to = Glyphs.end(row, to);
                }
                spans.add(new Line.Span(row.substring(from, to), roles[position + from]));
            }
            position += row.length();
            lines.add(new Line(spans));
        }
        return lines.subList(0, Math.min(rows, lines.size()));
    }
}
