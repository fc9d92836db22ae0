package dev.pintail.ide.help;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.viewer.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays out every command that has a key, straight from the registry. */
public final class HelpPage implements Sheet {
    private static final int KEYS_WIDTH = 22;
    private static final int LEAST_COLUMN = 66;
    private static final int GUTTER = 3;

    private final CommandRegistry commands;
    private final String focused;

    /** The keys of the {@code focused} scope follow the global ones. */
    public HelpPage(CommandRegistry commands, String focused) {
        this.commands = commands;
        this.focused = focused;
    }

    @Override
    public String title() {
        return "Keys";
    }

    @Override
    public List<Line.Span> details() {
        return commands.keys("command_palette").isEmpty()
                ? List.of()
                : List.of(
                        new Line.Span(commands.spellKey("command_palette") + " finds any command by name", Role.MUTED));
    }

    /** Where several columns fit, each section goes below the shortest, so that the first ones are in sight at once. */
    @Override
    public List<Line> lines(int width, int height) {
        int count = Math.max(1, (width + GUTTER) / (LEAST_COLUMN + GUTTER));
        int columnWidth = (width + GUTTER) / count - GUTTER;
        List<List<Line>> columns = new ArrayList<>();
        while (columns.size() < count) {
            columns.add(new ArrayList<>());
        }
        Set<String> scopes = new LinkedHashSet<>(List.of(Command.GLOBAL, focused));
        scopes.addAll(Scopes.of(commands));
        for (String scope : scopes) {
            List<Line> rows = rows(scope, columnWidth);
            if (!rows.isEmpty()) {
                List<Line> column = Collections.min(columns, Comparator.comparingInt(List::size));
                column.addAll(column.isEmpty() ? List.of() : List.of(Line.BLANK));
                column.add(Line.of(Scopes.title(scope), Role.STRONG));
                column.addAll(rows);
            }
        }
        return sideBySide(columns, columnWidth + GUTTER);
    }

    /** Commands with the same title share a row, and one that only repeats a global command has none. */
    private List<Line> rows(String scope, int width) {
        Map<String, Set<String>> keysByTitle = new LinkedHashMap<>();
        List<Command> listed = commands.in(scope);
        listed.sort(Comparator.comparing(command -> !Command.FOREMOST.contains(command.id())));
        for (Command command : listed) {
            List<String> keys = commands.keys(command.id());
            if (scope.isEmpty()
                    || !commands.keys(command.id().substring(scope.length() + 1))
                            .containsAll(keys)) {
                keys.forEach(key -> keysByTitle
                        .computeIfAbsent(command.title(), title -> new LinkedHashSet<>())
                        .add(Keymap.spell(key)));
            }
        }
        int keysWidth = Math.max(1, Math.min(KEYS_WIDTH, width / 3));
        List<Line> lines = new ArrayList<>();
        keysByTitle.forEach((title, keys) -> {
            List<String> left = Glyphs.wrap(String.join(", ", keys), keysWidth);
            List<String> right = Glyphs.wrap(title, Math.max(1, width - keysWidth - 4));
            for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
                String spelled = i < left.size() ? left.get(i) : "";
                String gap = " ".repeat(Math.max(0, keysWidth - Glyphs.width(spelled)) + 2);
                lines.add(Line.of("  " + spelled, Role.ACCENT)
                        .and(i < right.size() ? gap + right.get(i) : "", Role.TEXT));
            }
        });
        return lines;
    }

    private static List<Line> sideBySide(List<List<Line>> columns, int pitch) {
        List<Line> lines = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            for (int i = 0; i < columns.get(c).size(); i++) {
                if (i == lines.size()) {
                    lines.add(Line.BLANK);
                }
                lines.set(i, lines.get(i).paddedTo(c * pitch).and(columns.get(c).get(i)));
            }
        }
        return lines;
    }
}
