package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The commands typed after {@code :}. Those that go beyond the text are the host's. */
record ColonLine(Editing editing) {
    private static final String ADDRESS = "(?:[0-9]{1,9}|[.$])(?:[+-][0-9]{1,9})?|[+-][0-9]{1,9}";
    private static final Pattern LINE = Pattern.compile(
            "[ :]*(?:(%)|(" + ADDRESS + ")(?:,(" + ADDRESS + "))?)? *([a-zA-Z]*)(!?)(.*)", Pattern.DOTALL);

    /** Without lines of its own, a command works on the selected ones, or else on the cursor's. */
    void run(String typed, @Nullable Range selected) {
        Matcher line = LINE.matcher(typed);
        if (!line.matches()) {
            throw new IllegalStateException("every line has this form");
        }
        Text text = editing.text();
        long first = text.line(selected == null ? editing.cursor : selected.start());
        long last = selected == null
                ? first
                : text.line(selected.linewise() ? selected.end() : Math.max(selected.start(), selected.end() - 1));
        if (line.group(1) != null) {
            first = 0;
            last = text.lastLine();
        } else if (line.group(2) != null) {
            first = lineAt(line.group(2));
            last = line.group(3) == null ? first : lineAt(line.group(3));
        }
        Range range = new Range(startOf(Math.min(first, last)), startOf(Math.max(first, last)), true);
        String name = line.group(4);
        String rest = line.group(6);
        if (name.isEmpty() && rest.isBlank()) {
            editing.moveTo(typed.isBlank() ? editing.cursor : text.firstCharacter(text.line(startOf(last))));
        } else if (Math.min(first, last) < -1 || Math.max(first, last) > text.lastLine()) {
            editing.host.complain("There is no such line");
        } else if (name.equals("s") && rest.length() > 1) {
            substitute(range, rest);
        } else if (name.equals("d") || name.equals("y")) {
            take(range, name.equals("d"), rest.strip());
        } else if (name.length() > 2 && "nohlsearch".startsWith(name)) {
            editing.memory.highlighting = false;
        } else if (line.group(1) != null || line.group(2) != null) {
            editing.host.complain("Only :s, :d and :y take lines");
        } else if (!editing.host.command(name, !line.group(5).isEmpty(), rest.strip())) {
            editing.host.complain("No such command: " + typed.strip());
        }
    }

    private void take(Range range, boolean deleting, String argument) {
        Text text = editing.text();
        char register = argument.isEmpty() ? Memory.UNNAMED : argument.charAt(0);
        if (!argument.matches("[a-zA-Z+*_]?")) {
            editing.host.complain("Only a register can follow :d or :y");
        } else if (deleting) {
            editing.moveTo(text.firstCharacter(text.line(range.start())));
            new Operators(editing).delete(range, register);
        } else {
            new Operators(editing).yank(range, register);
        }
    }

    /** Of the nearest line that there is. */
    private int startOf(long line) {
        Text text = editing.text();
        return text.document().lineStart((int) Math.max(0, Math.min(text.lastLine(), line)));
    }

    /** Counted from zero. It may lie outside the text. */
    private long lineAt(String address) {
        Text text = editing.text();
        int sign = Math.max(address.indexOf('+'), address.indexOf('-'));
        long base = switch (sign < 0 ? address : address.substring(0, sign)) {
            case "", "." -> text.line(editing.cursor);
            case "$" -> text.lastLine();
            default -> Long.parseLong(address.substring(0, sign < 0 ? address.length() : sign)) - 1;
        };
        return base + (sign < 0 ? 0 : Long.parseLong(address.substring(sign)));
    }

    /** Takes {@code /pattern/replacement/flags}, with any sign for the slash. */
    private void substitute(Range range, String argument) {
        List<String> parts = split(argument.substring(1), argument.charAt(0));
        String flags = parts.get(2).strip();
        if (!flags.matches("[giI]*")) {
            editing.host.complain("The flags of :s are g, i and I");
            return;
        }
        String letters = flags.contains("i") ? "\\c" : flags.contains("I") ? "\\C" : "";
        if (!parts.get(0).isEmpty() && !new Searches(editing).remember(letters + parts.get(0))) {
            return;
        }
        Search search = editing.memory.search;
        Text text = editing.text();
        StringBuilder changed = new StringBuilder();
        int copied = range.start();
        int lastLine = -1;
        Matcher match = search == null ? null : search.region(text.document(), range.start(), range.to(text));
        while (match != null && match.find()) {
            int line = text.line(match.start());
            boolean emptyAfterMatch = line == lastLine && match.end() == copied;
            if (line != lastLine || (flags.contains("g") && !emptyAfterMatch)) {
                if (lastLine < 0) {
                    editing.moveTo(text.lineStart(match.start()));
                }
                changed.append(text.slice(copied, match.start())).append(expand(parts.get(1), match));
                copied = match.end();
                lastLine = line;
            }
        }
        if (lastLine < 0) {
            editing.host.complain("No match");
            return;
        }
        editing.replace(range.start(), copied, changed.toString());
        editing.moveTo(editing.text().indentEnd(range.start() + changed.length()));
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < text.length() && parts.size() < 2; i++) {
            if (text.charAt(i) == '\\') {
                i++;
            } else if (text.charAt(i) == separator) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.addAll(List.of(text.substring(start), "", ""));
        return parts;
    }

    /** In a replacement, {@code &} is the match, {@code \1} a group and {@code \r} a line end. */
    private static String expand(String replacement, MatchResult match) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < replacement.length(); i++) {
            boolean escaped = replacement.charAt(i) == '\\' && i + 1 < replacement.length();
            i += escaped ? 1 : 0;
            char c = replacement.charAt(i);
            if (escaped && c >= '0' && c <= '9') {
                text.append(c - '0' > match.groupCount() ? "" : Objects.requireNonNullElse(match.group(c - '0'), ""));
            } else if (escaped) {
                text.append(c == 'r' || c == 'n' ? '\n' : c == 't' ? '\t' : c);
            } else {
                text.append(c == '&' ? match.group() : String.valueOf(c));
            }
        }
        return text.toString();
    }
}
