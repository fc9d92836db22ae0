package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Document;
import dev.pintail.ide.vim.Memory.Clip;
import java.util.ArrayList;
import java.util.List;

/** What the commands do to the text and the registers, and where they leave the cursor. */
record Operators(Editing editing) {
    /** The most characters that a count may make. */
    static final int MAX_REPEATED = 16 << 20;

    void yank(Range range, char register) {
        Clip clip = range.clip(editing.text());
        editing.memory.write(register, clip, true);
        if (!clip.text().isEmpty() && (register == Memory.UNNAMED || Memory.isClipboard(register))) {
            editing.host.yanked(clip.text());
        }
    }

    private void keep(Range range, char register) {
        if (range.linewise() ? editing.text().length() > 0 : range.end() > range.start()) {
            Clip clip = range.clip(editing.text());
            editing.memory.write(register, clip, false);
            if (Memory.isClipboard(register)) {
                editing.host.yanked(clip.text());
            }
        }
    }

    void delete(Range range, char register) {
        Text text = editing.text();
        if (text.length() == 0) {
            return;
        }
        keep(range, register);
        int from = range.from(text);
        int to = range.to(text);
        if (!range.linewise()) {
            editing.replace(from, to, "");
            editing.moveTo(from);
            return;
        }
        editing.replace(to == text.length() ? Math.max(0, from - 1) : from, text.next(to), "");
        editing.moveTo(editing.text()
                .firstCharacter(Math.min(text.line(from), editing.text().lastLine())));
    }

    /** Deletes what {@code c} replaces. Of whole lines, the first one's indent stays. */
    void clear(Range range, char register) {
        Text text = editing.text();
        keep(range, register);
        int from = range.linewise() ? text.indentEnd(range.start()) : range.start();
        boolean severalLines = range.linewise() && text.line(range.start()) < text.line(range.end());
        editing.replace(from, range.to(text), "", severalLines ? text.lineEnd(from) + 1 : editing.cursor);
        editing.moveTo(from);
    }

    void shift(Range range, long levels) {
        Text text = editing.text();
        int first = text.line(range.start());
        int last = text.line(range.linewise() ? range.end() : Math.max(range.start(), range.end() - 1));
        if (!fits(levels * Document.TAB_WIDTH, last - first + 1)) {
            return;
        }
        Document document = text.document();
        List<String> lines = new ArrayList<>();
        for (int line = first; line <= last; line++) {
            int indent = document.indentEnd(line);
            long width = text.onEmptyLine(indent) ? 0 : document.columnOf(indent) + levels * Document.TAB_WIDTH;
            lines.add(" ".repeat((int) Math.max(0, width)) + text.slice(indent, document.lineEnd(line)));
        }
        editing.replace(document.lineStart(first), document.lineEnd(last), String.join("\n", lines));
        editing.moveTo(editing.text().firstCharacter(first));
    }

    /** The operator is {@code gu}, {@code gU} or {@code g~}. */
    void changeCase(Range range, String operator) {
        Text text = editing.text();
        StringBuilder changed = new StringBuilder();
        text.slice(range.from(text), range.to(text)).codePoints().forEach(c -> {
            boolean upper = operator.equals("gU") || (operator.equals("g~") && Character.isLowerCase(c));
            changed.appendCodePoint(upper ? Character.toUpperCase(c) : Character.toLowerCase(c));
        });
        editing.replace(range.from(text), range.to(text), changed.toString());
    }

    /** Puts one character in place of each in the range, and keeps the line ends. */
    void overwrite(Range range, String character) {
        Text text = editing.text();
        StringBuilder changed = new StringBuilder();
        for (int at = range.from(text); at < range.to(text); at = text.next(at)) {
            changed.append(text.atLineEnd(at) ? "\n" : character);
        }
        editing.replace(range.from(text), range.to(text), changed.toString());
        editing.moveTo(range.from(text));
    }

    /** Joins so many lines from the cursor's; {@code spaced} puts one space in place of each indent. */
    void join(int lines, boolean spaced) {
        Text text = editing.text();
        int start = text.lineStart(editing.cursor);
        int end = text.lineEnd(start);
        StringBuilder joined = new StringBuilder(text.slice(start, end));
        int seam = 0;
        char last = end > start ? text.at(end - 1) : '\n';
        for (int i = 1; i < lines && end < text.length(); i++) {
            int from = spaced ? text.skipBlanks(end + 1) : end + 1;
            end = text.lineEnd(from);
            seam = joined.length();
            if (spaced && from < end && seam > 0 && text.at(from) != ')' && last != ' ' && last != '\t') {
                joined.append(' ');
            }
            joined.append(text.slice(from, end));
            last = end > from ? text.at(end - 1) : '\n';
        }
        editing.replace(start, end, joined.toString());
        editing.moveTo(start + seam);
    }

    /** Puts text before or after the cursor, and lines above or below its line. */
    void put(Clip clip, boolean after, int times) {
        if (!fits(clip.text().length(), times)) {
            return;
        }
        Text text = editing.text();
        String all = clip.text().repeat(times);
        if (!clip.linewise()) {
            int at = after && !all.isEmpty() ? text.after(editing.cursor) : editing.cursor;
            putText(at, at, all);
        } else if (after) {
            int at = text.lineEnd(editing.cursor);
            putLines(at, at, "\n" + all.substring(0, all.length() - 1), at + 1);
        } else {
            int at = text.lineStart(editing.cursor);
            putLines(at, at, all, at);
        }
    }

    /** Puts text in place of a selection, which is then the next to be put if {@code swap} is set. */
    void putOver(Range range, Clip clip, int times, boolean swap) {
        if (!fits(clip.text().length() + 1, times)) {
            return;
        }
        Text text = editing.text();
        keep(range, swap ? Memory.UNNAMED : '_');
        int from = range.from(text);
        if (range.linewise()) {
            String all = (clip.linewise() ? clip.text() : clip.text() + "\n").repeat(times);
            putLines(from, range.to(text), all.substring(0, all.length() - 1), from);
        } else if (clip.linewise()) {
            putLines(from, range.end(), "\n" + clip.text().repeat(times), from + 1);
        } else {
            putText(from, range.end(), clip.text().repeat(times));
        }
    }

    private void putText(int start, int end, String text) {
        editing.replace(start, end, text);
        editing.moveTo(
                text.isEmpty() || text.contains("\n") ? start : editing.text().previous(start + text.length()));
    }

    private void putLines(int start, int end, String text, int firstLineStart) {
        editing.replace(start, end, text);
        editing.moveTo(editing.text().indentEnd(firstLineStart));
    }

    /** Whether a count makes an amount of text that can be meant. If not, says so. */
    boolean fits(long size, int times) {
        boolean fits = size <= MAX_REPEATED / times || (times == 1 && size <= Document.MAX_LENGTH);
        if (!fits) {
            editing.host.complain("That count would make too much text");
        }
        return fits;
    }
}
