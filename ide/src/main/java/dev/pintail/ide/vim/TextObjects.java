package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Selection;
import org.jspecify.annotations.Nullable;

/** Works out what a phrase's text object covers. In a visual mode, it grows a selection that is there. */
final class TextObjects {
    private final Editing editing;
    private final Phrase phrase;
    private final Text text;
    private final boolean around;
    private final boolean visual;
    private final boolean growing;

    TextObjects(Editing editing, Phrase phrase) {
        this.editing = editing;
        this.phrase = phrase;
        text = editing.text();
        around = phrase.name().startsWith("a");
        visual = editing.mode.isVisual();
        growing = visual && editing.cursor > editing.anchor;
    }

    /** Null if there is no such object at the cursor. */
    @Nullable
    Range range() {
        String object = phrase.name().substring(1);
        return switch (object) {
            case "w", "W" -> words(new WordStops(text, object.equals("W")));
            case "p" -> paragraphs();
            case "(", ")", "b" -> block('(', ')');
            case "[", "]" -> block('[', ']');
            case "{", "}", "B" -> block('{', '}');
            case "<", ">" -> block('<', '>');
            case "'", "\"", "`" -> {
                Selection found = Enclosures.quoted(text, editing.cursor, object.charAt(0), around, phrase.times());
                yield found == null ? null : new Range(found.start(), found.end(), false);
            }
            default -> null;
        };
    }

    /** Where the cursor goes if the object extends a selection that runs backwards, and otherwise -1. */
    int extendedBack() {
        char object = phrase.name().charAt(1);
        int at = editing.cursor;
        if (object == 'p' && text.line(at) < text.line(editing.anchor)) {
            int line = text.line(at);
            for (long runs = around ? 2L * phrase.times() : phrase.times(); runs > 0 && line > 0; runs--) {
                line = runEdge(line - 1, -1);
            }
            return text.document().lineStart(line);
        }
        if (Character.toLowerCase(object) != 'w' || at >= editing.anchor) {
            return -1;
        }
        WordStops words = new WordStops(text, object == 'W');
        for (int i = 0; i < phrase.times() && at > 0; i++) {
            at = text.onCharacter(text.previous(at));
            if (words.isBlank(at) == around) {
                at = around ? Math.max(0, words.previousStart(at)) : words.runStart(at);
            } else {
                at = text.skipBlanksBack(words.runStart(at));
            }
        }
        return at;
    }

    /** Inner words count the blanks between them as words. Outer ones take the blanks after, or else those before. */
    private @Nullable Range words(WordStops words) {
        int start = growing ? editing.anchor : words.runStart(editing.cursor);
        int end = growing ? text.next(editing.cursor) : start;
        boolean pastEmptyLine = false;
        for (int i = 0; i < phrase.times(); i++) {
            boolean first = i == 0 && !growing;
            int from = !first && text.atLineEnd(end) ? end + 1 : end;
            if (from > text.length()) {
                return ranOut();
            }
            pastEmptyLine = !first && !around && text.onEmptyLine(from) && from < text.length();
            if (words.isBlank(from) == around) {
                int last = words.isEnd(from) ? from : words.nextEndOrEmptyLine(from);
                if (last < 0) {
                    return ranOut();
                }
                end = visual ? text.next(last) : text.after(last);
            } else {
                end = first && text.onEmptyLine(from) ? from : words.nextStartInLine(from);
            }
        }
        if (around && !growing && !words.isBlank(start) && !words.isBlank(text.previous(end))) {
            int blanks = text.skipBlanksBack(start);
            start = text.atLineStart(blanks) ? start : blanks;
        }
        if (pastEmptyLine) {
            return visual ? new Range(start, text.next(end), false) : Range.passed(text, start, end);
        }
        return new Range(start, end, false);
    }

    /** Words that the text has too few of leave the cursor at its end. */
    private @Nullable Range ranOut() {
        editing.moveTo(text.length());
        return null;
    }

    private @Nullable Range block(char open, char close) {
        int from = visual ? Math.min(editing.anchor, editing.cursor) : editing.cursor;
        from = open == '{' ? Math.max(from, text.indentEnd(from)) : from;
        Selection brackets = Enclosures.brackets(text, from, open, close, phrase.times());
        while (brackets != null) {
            Selection inner =
                    around ? new Selection(brackets.start(), brackets.end() + 1) : Enclosures.between(text, brackets);
            if (!visual) {
                return Range.passed(text, inner.start(), inner.end());
            }
            Range selected = editing.selection();
            if (editing.anchor == editing.cursor || inner.start() < selected.start() || inner.end() > selected.end()) {
                return inner.isEmpty()
                        ? new Range(brackets.start(), brackets.end() + 1, false)
                        : new Range(inner.start(), inner.end(), false);
            }
            int outer = Enclosures.unmatched(text, brackets.start(), close, open, -1);
            brackets = outer < 0 ? null : Enclosures.brackets(text, outer, open, close, 1);
        }
        return null;
    }

    /** Runs of lines, blank or not. An outer paragraph is two runs: with the blank lines after, or else before. */
    private @Nullable Range paragraphs() {
        int line = text.line(editing.cursor);
        boolean alone =
                editing.mode == Mode.VISUAL_LINE && text.line(editing.anchor) == line && runEdge(line, -1) == line;
        boolean adding = alone || (growing && text.line(editing.anchor) < line);
        int first = adding ? text.line(editing.anchor) : runEdge(line, -1);
        int last = adding ? line : first - 1;
        for (long runs = around ? 2L * phrase.times() : phrase.times(); runs > 0; runs--) {
            if (last < text.lastLine()) {
                last = runEdge(last + 1, 1);
            } else if (!around || runs > 1 || isBlank(last)) {
                return null;
            } else if (!adding && first > 0 && !isBlank(first)) {
                first = runEdge(first - 1, -1);
            }
        }
        return new Range(text.document().lineStart(first), text.document().lineStart(last), true);
    }

    private int runEdge(int line, int direction) {
        int edge = line;
        while (edge + direction >= 0
                && edge + direction <= text.lastLine()
                && isBlank(edge + direction) == isBlank(line)) {
            edge += direction;
        }
        return edge;
    }

    private boolean isBlank(int line) {
        return text.atLineEnd(text.document().indentEnd(line));
    }
}
