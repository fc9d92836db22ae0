package dev.pintail.ide.help;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lays out every command that has a key, straight from the registry. */
public final class HelpPage {
    /** The commands of a scope, under a heading. */
    public record Section(String heading, String scope) {}

    private static final int KEYS_WIDTH = 22;
    private static final int COLUMN_WIDTH = 66;

    private final CommandRegistry commands;
    private final List<Section> sections;

    public HelpPage(CommandRegistry commands, List<Section> sections) {
        this.commands = commands;
        this.sections = List.copyOf(sections);
    }

    /** The lines for a width in cells: two columns where they fit, the second starting with a section. */
    public List<Line> lines(int width) {
        List<Line> lines = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        for (Section section : sections) {
            starts.add(lines.size());
            lines.add(Line.of(section.heading(), Role.STRONG));
            addCommands(section.scope(), lines);
            lines.add(Line.BLANK);
        }
        lines.remove(lines.size() - 1);
        if (width < 2 * COLUMN_WIDTH) {
            return lines;
        }
        int split = 0;
        for (int start : starts) {
            split = Math.abs(2 * start - lines.size()) < Math.abs(2 * split - lines.size()) ? start : split;
        }
        return sideBySide(lines.subList(0, split), lines.subList(split, lines.size()));
    }

    /** Commands with the same title share a line. */
    private void addCommands(String scope, List<Line> lines) {
        Map<String, List<String>> keysByTitle = new LinkedHashMap<>();
        for (Command command : commands.in(scope)) {
            for (String key : commands.keys(command.id())) {
                keysByTitle
                        .computeIfAbsent(command.title(), title -> new ArrayList<>())
                        .add(Keymap.spell(key));
            }
        }
        keysByTitle.forEach((title, keys) -> {
            String spelled = keys.get(0);
            for (String key : keys.subList(1, keys.size())) {
                spelled += spelled.length() + 2 + key.length() <= KEYS_WIDTH ? ", " + key : "";
            }
            String gap = " ".repeat(Math.max(0, KEYS_WIDTH - spelled.length()) + 2);
            lines.add(Line.of("  " + spelled, Role.ACCENT).and(gap + title, Role.TEXT));
        });
    }

    private static List<Line> sideBySide(List<Line> left, List<Line> right) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            Line line = i < left.size() ? left.get(i) : Line.BLANK;
            if (i < right.size()) {
                line = line.and(" ".repeat(Math.max(1, COLUMN_WIDTH - line.width())), Role.TEXT);
                for (Line.Span span : right.get(i).spans()) {
                    line = line.and(span.text(), span.role());
                }
            }
            lines.add(line);
        }
        return lines;
    }
}
