package dev.pintail.ide.explore;

import dev.pintail.data.engine.Arranger;
import dev.pintail.data.engine.Engine;
import dev.pintail.data.engine.Filter;
import dev.pintail.data.engine.Sort;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.results.Numerals;
import dev.pintail.ide.results.View;
import dev.pintail.ide.view.Glyphs;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What sorts and filters are called on screen. */
final class Captions {
    private static final int NAME_CELLS = 20;
    private static final int FILTER_CELLS = 28;
    private static final int LIST_CELLS = 150;
    private static final Pattern BARE_NAME = Pattern.compile("[A-Za-z_]\\w*");

    private Captions() {}

    static View view(Grid grid, Arranger.Arranged made) {
        List<Sort.Key> keys = made.criteria().keys();
        Map<Integer, String> marks = new HashMap<>();
        StringJoiner order = new StringJoiner(", ", "sorted by ", "").setEmptyValue("");
        for (Sort.Key key : keys) {
            marks.put(key.column(), (key.descending() ? "↓" : "↑") + (keys.size() > 1 ? marks.size() + 1 : ""));
            order.add(Glyphs.fit(grid.name(key.column()), NAME_CELLS) + (key.descending() ? " ↓" : ""));
        }
        return new View(made.rows(), order.toString(), marks);
    }

    static String of(Filter filter) {
        return Glyphs.fit(TerminalText.escape(filter.words()), 2 * FILTER_CELLS);
    }

    /** For one or more. */
    static String of(List<Filter> filters) {
        String all = filters.stream().map(Captions::of).collect(Collectors.joining(", "));
        return filters.size() == 1 || Glyphs.width(all) <= FILTER_CELLS
                ? Glyphs.fit(all, FILTER_CELLS)
                : filters.size() + " filters";
    }

    /** For a filter by the value under the cursor. */
    static String ofValue(Grid grid, boolean same) throws IOException {
        String name = Glyphs.fit(grid.name(grid.column()), NAME_CELLS);
        String value = grid.value(grid.row(), grid.column());
        if (value == null) {
            return name + (same ? " is null" : " is not null");
        }
        String start = value.substring(0, Math.min(value.length(), 4 * FILTER_CELLS));
        return name + (same ? " = " : " ≠ ") + (start.isBlank() ? "'" + start + "'" : start);
    }

    /** A condition on the column under the cursor. */
    static String example(Grid grid) {
        String name = spelled(Engine.names(grid.store()).get(grid.column()));
        return name + (Numerals.areNumbers(grid.columns().get(grid.column())) ? " > 10" : " is not null");
    }

    static String columnList(Grid grid) {
        String names = Engine.names(grid.store()).stream()
                .limit(LIST_CELLS)
                .map(Captions::spelled)
                .collect(Collectors.joining(", "));
        return "A condition in DuckDB's SQL on " + Glyphs.fit(names, LIST_CELLS);
    }

    private static String spelled(String name) {
        return TerminalText.escape(BARE_NAME.matcher(name).matches() ? name : Engine.quoted(name));
    }
}
