package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Document;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One stay in the insert mode. It keeps its keys, for a count and for {@code .} to repeat. */
final class Insertion {
    /** The keys by name that it takes. */
    static final Set<String> KEYS = Set.of(Phrase.ENTER, Phrase.BACKSPACE, "<tab>", "<delete>", "<ctrl+w>", "<ctrl+u>");

    private static final Set<String> ERASERS = Set.of(Phrase.BACKSPACE, "<ctrl+w>", "<ctrl+u>");

    /** How many keys a count may repeat one by one. */
    private static final int MAX_REPLAYED = 10_000;

    private final Editing editing;
    private final List<String> typed;
    private final int times;
    private final boolean opensLines;
    /** Where Ctrl+W and Ctrl+U stop once. */
    private int start;
    /** Whether the line holds only an indent that the user did not type, and that goes if nothing follows it. */
    private boolean indented;

    /** While typing overwrites, what each character took the place of, the latest first. */
    private @Nullable Deque<String> overwritten;

    /** Starts at the cursor, and adds its keys to {@code typed}. */
    Insertion(Editing editing, List<String> typed, int times, boolean opensLines, boolean indented) {
        this.editing = editing;
        this.typed = typed;
        this.times = times;
        this.opensLines = opensLines;
        this.indented = indented;
        start = editing.cursor;
        editing.mode = Mode.INSERT;
    }

    /** Breaks the line at the cursor, in place of so many characters. The new line has the indent of the old. */
    static void breakLine(Editing editing, int replacedEnd, boolean dropIndent) {
        Text text = editing.text();
        int cursor = editing.cursor;
        String indent = text.slice(text.lineStart(cursor), Math.min(cursor, text.indentEnd(cursor)));
        int from = dropIndent ? text.skipBlanksBack(cursor) : cursor;
        editing.replace(from, text.skipBlanks(replacedEnd), "\n" + indent);
        editing.moveTo(from + 1 + indent.length());
    }

    /** Makes what is typed take the place of what is there, and Backspace bring that back. */
    void overwrite() {
        overwritten = new ArrayDeque<>();
    }

    boolean isOverwriting() {
        return overwritten != null;
    }

    void key(String key) {
        if (editing.cursor > 0 || !ERASERS.contains(key)) {
            typed.add(key);
            apply(key);
        }
    }

    /** Notes that something else, such as completion, replaced so many characters before the cursor with a text. */
    void noteReplacement(int erased, String text) {
        typed.addAll(Collections.nCopies(erased, Phrase.BACKSPACE));
        text.codePoints().forEach(c -> typed.add(Character.toString(c)));
        indented = false;
    }

    private void apply(String key) {
        Text text = editing.text();
        int cursor = editing.cursor;
        switch (key) {
            case Phrase.ENTER -> {
                breakLine(editing, cursor, indented);
                if (overwritten != null) {
                    overwritten.clear();
                }
                indented = true;
            }
            case "<tab>" ->
                type(" ".repeat(Document.TAB_WIDTH - text.document().columnOf(cursor) % Document.TAB_WIDTH));
            case "<delete>" -> {
                editing.replace(cursor, text.next(cursor), "");
                indented = false;
            }
            case Phrase.BACKSPACE -> eraseTo(text.previous(cursor));
            case "<ctrl+w>" -> {
                int blanks = text.skipBlanksBack(cursor);
                eraseBack(
                        text.atLineStart(blanks) ? blanks : new WordStops(text, false).runStart(text.previous(blanks)));
            }
            case "<ctrl+u>" ->
                eraseBack(text.indentEnd(cursor) < cursor ? text.indentEnd(cursor) : text.lineStart(cursor));
            default -> type(key);
        }
    }

    private void type(String text) {
        int end = editing.cursor;
        Text before = editing.text();
        for (int left = text.codePointCount(0, text.length()); overwritten != null && left > 0; left--) {
            overwritten.push(before.slice(end, before.after(end)));
            end = before.after(end);
        }
        editing.replace(editing.cursor, end, text);
        editing.moveTo(editing.cursor + text.length());
        indented = false;
    }

    private void eraseBack(int offset) {
        int cursor = editing.cursor;
        eraseTo(offset == cursor ? Math.max(0, cursor - 1) : start > offset && start < cursor ? start : offset);
    }

    private void eraseTo(int offset) {
        boolean joins = editing.text().atLineStart(editing.cursor);
        StringBuilder restored = new StringBuilder();
        for (int at = editing.cursor;
                overwritten != null && at > offset;
                at = editing.text().previous(at)) {
            restored.insert(
                    0,
                    overwritten.isEmpty() ? editing.text().slice(editing.text().previous(at), at) : overwritten.pop());
        }
        editing.replace(offset, editing.cursor, restored.toString());
        editing.moveTo(offset);
        start = Math.min(start, offset);
        indented &= !joins && offset - editing.text().lineStart(offset) > 1;
    }

    /** Types what is left of the count, and returns to the normal mode. */
    void finish() {
        if (times > 1) {
            repeat();
        }
        Text text = editing.text();
        boolean dropsIndent = indented && text.atLineEnd(editing.cursor) && !text.atLineStart(editing.cursor);
        int column = dropsIndent ? text.document().columnOf(editing.cursor) : -1;
        if (dropsIndent) {
            eraseTo(text.skipBlanksBack(editing.cursor));
        }
        text = editing.text();
        // Vim stays on a single ASCII character that Enter has just moved to a line of its own.
        boolean stays = indented
                && !text.atLineEnd(editing.cursor)
                && text.at(editing.cursor) < 0x80
                && text.atLineEnd(editing.cursor + 1);
        editing.moveTo(
                stays || text.atLineStart(editing.cursor) ? editing.cursor : text.previous(editing.cursor), column);
        editing.mode = Mode.NORMAL;
    }

    private void repeat() {
        if (!opensLines && typed.stream().noneMatch(Phrase::isNamed)) {
            String once = String.join("", typed);
            if (!once.isEmpty() && new Operators(editing).fits(once.length(), times)) {
                type(once.repeat(times - 1));
            }
        } else if (new Operators(editing).fits((typed.size() + 1L) * (Operators.MAX_REPEATED / MAX_REPLAYED), times)) {
            for (int i = 1; i < times; i++) {
                if (opensLines) {
                    apply(Phrase.ENTER);
                }
                typed.forEach(this::apply);
            }
        }
    }
}
