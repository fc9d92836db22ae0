package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.vim.Target.Reach;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Works out where one phrase's motion leads. */
final class Motions {
    private final Editing editing;
    private final Phrase phrase;
    private final Text text;
    private final int cursor;
    private final int times;
    private final boolean operating;

    Motions(Editing editing, Phrase phrase) {
        this.editing = editing;
        this.phrase = phrase;
        text = editing.text();
        cursor = editing.cursor;
        times = phrase.times();
        operating = !phrase.operator().isEmpty();
    }

    /** Null if the phrase names no motion, or one that leads nowhere. */
    @Nullable
    Target target() {
        String name = phrase.name();
        WordStops words = new WordStops(text, Character.isUpperCase(name.charAt(name.length() - 1)));
        return switch (name) {
            case "h", "<left>" -> sideways(at -> text.atLineStart(at) ? at : text.previous(at));
            case "l", "<right>" -> sideways(text::after);
            case Phrase.BACKSPACE -> backAcrossLines();
            case " " -> sideways(this::nextAcrossLines);
            case "j", "gj", "<down>" -> inColumn(lineAway(times));
            case "k", "gk", "<up>" -> inColumn(lineAway(-times));
            case "+", Phrase.ENTER -> toLine(lineAway(times));
            case "-" -> toLine(lineAway(-times));
            case "_" -> phrase.operator().equals("y") ? inColumn(lineAway(times - 1)) : toLine(lineAway(times - 1));
            case "H" -> toLine(Math.min(lineInSight(0) + times - 1, lineInSight(1)));
            case "M" -> toLine(lineInSight(0.5));
            case "L" -> toLine(Math.max(lineInSight(1) - times + 1, lineInSight(0)));
            case "<ctrl+d>" -> halfPage(1);
            case "<ctrl+u>" -> halfPage(-1);
            case "gg" -> toLine(Math.min(times - 1, text.lastLine()));
            case "G" -> toLine(phrase.count() == 0 ? text.lastLine() : Math.min(times - 1, text.lastLine()));
            case "0", "<home>" -> new Target(text.lineStart(cursor), Reach.EXCLUSIVE);
            case "^" -> new Target(text.firstCharacter(text.line(cursor)), Reach.EXCLUSIVE);
            case "|" -> new Target(resting(text.atColumn(text.line(cursor), times - 1)), Reach.EXCLUSIVE, times - 1);
            case "$", "<end>" -> lineEnd();
            case "w", "W" -> wordForward(words);
            case "e", "E" -> wordEnd(words, cursor, times);
            case "b", "B" -> wordBack(words::previousStart, Reach.EXCLUSIVE);
            case "ge", "gE" -> wordBack(words::previousEnd, Reach.INCLUSIVE);
            case "f", "F", "t", "T" -> {
                editing.memory.find = phrase;
                yield find(phrase, false, false);
            }
            case ";", "," -> editing.memory.find == null ? null : find(editing.memory.find, name.equals(","), true);
            case "%" -> phrase.count() == 0 ? bracket() : percent();
            case "}" -> paragraph(1);
            case "{" -> paragraph(-1);
            case "/", "?", "n", "N", "*", "#" -> new Searches(editing).target(phrase);
            default -> null;
        };
    }

    /** Only a selection may rest on a line end. */
    private int resting(int offset) {
        return editing.mode.isVisual() ? offset : text.onCharacter(offset);
    }

    private @Nullable Target sideways(IntUnaryOperator step) {
        int at = cursor;
        for (int i = 0; i < times && step.applyAsInt(at) != at; i++) {
            at = step.applyAsInt(at);
        }
        return !operating && resting(at) == cursor
                ? null
                : new Target(at, phrase.name().equals(" ") ? Reach.EXCLUSIVE : Reach.EXACT);
    }

    /** {@code d} and {@code c} take a line end alone, without the character before it. */
    private @Nullable Target backAcrossLines() {
        boolean erasing = phrase.operator().equals("d") || phrase.operator().equals("c");
        boolean tookLineEnd = false;
        int at = cursor;
        for (int i = 0; i < times && at > 0; i++) {
            at = erasing ? text.previous(at) : resting(text.previous(at));
            tookLineEnd |= erasing && text.onCharacter(at) != at;
        }
        return !operating && at == cursor ? null : new Target(at, tookLineEnd ? Reach.EXACT : Reach.EXCLUSIVE);
    }

    private int nextAcrossLines(int offset) {
        int next = text.next(offset);
        return !operating && resting(next) != next ? text.next(next) : next;
    }

    /** The line so many away, or the nearest there is; -1 if the cursor is already on that one. */
    private int lineAway(int lines) {
        int line = text.line(cursor);
        int reached = (int) Math.max(0, Math.min(text.lastLine(), (long) line + lines));
        return reached == line && lines != 0 ? -1 : reached;
    }

    private @Nullable Target inColumn(int line) {
        int column = editing.wantedColumn();
        return line < 0 ? null : new Target(resting(text.atColumn(line, column)), Reach.LINES, column);
    }

    private @Nullable Target toLine(int line) {
        return line < 0 ? null : new Target(text.firstCharacter(line), Reach.LINES);
    }

    private int lineInSight(double share) {
        Selection seen = editing.host.inSight();
        int first = text.line(Math.min(seen.start(), text.length()));
        return first + (int) (share * (text.line(Math.min(seen.end(), text.length())) - first));
    }

    private @Nullable Target halfPage(int direction) {
        if (operating) {
            return null;
        }
        int lines = direction * Math.max(1, (lineInSight(1) - lineInSight(0) + 1) / 2);
        editing.host.scroll(lines);
        return toLine(lineAway(lines));
    }

    private Target lineEnd() {
        int line = lineAway(times - 1);
        return line < 0
                ? new Target(cursor, Reach.FAILED, Editing.LINE_END)
                : new Target(resting(text.document().lineEnd(line)), Reach.INCLUSIVE, Editing.LINE_END);
    }

    /** Under an operator the last word ends with its line, and {@code c} leaves the blanks after it. */
    private Target wordForward(WordStops words) {
        if (phrase.operator().equals("c") && !words.isBlank(cursor)) {
            return wordEnd(words, cursor, words.isEnd(cursor) ? times - 1 : times);
        }
        int at = cursor;
        for (int left = times; left > 0 && at >= 0; left--) {
            at = operating && left == 1 ? words.nextStartInLine(at) : words.nextStart(at);
        }
        return new Target(at < 0 ? text.length() : at, Reach.EXCLUSIVE);
    }

    private Target wordEnd(WordStops words, int from, int count) {
        int at = from;
        for (int i = 0; i < count && at >= 0; i++) {
            at = words.nextEnd(at);
        }
        return new Target(at < 0 ? text.length() : at, Reach.INCLUSIVE);
    }

    private Target wordBack(IntUnaryOperator stop, Reach reach) {
        int at = cursor;
        for (int i = 0; i < times; i++) {
            if (at == 0) {
                return new Target(0, Reach.FAILED);
            }
            at = stop.applyAsInt(at);
            if (at < 0 || (at == 0 && !text.onEmptyLine(0) && reach == Reach.EXCLUSIVE)) {
                return new Target(0, reach);
            }
        }
        return new Target(at, reach);
    }

    private @Nullable Target find(Phrase find, boolean reversed, boolean repeated) {
        boolean forward = Character.isLowerCase(find.name().charAt(0)) != reversed;
        boolean till = find.name().equalsIgnoreCase("t");
        String wanted = find.argument().equals("<tab>") ? "\t" : find.argument();
        // A repeated t would never leave the character that it stopped beside.
        boolean skipNeighbour = till && repeated && times == 1;
        int at = cursor;
        for (int left = times; left > 0; skipNeighbour = false) {
            if (forward ? text.atLineEnd(at) : text.atLineStart(at)) {
                return null;
            }
            at = forward ? text.next(at) : text.previous(at);
            left -= !skipNeighbour && text.document().startsWith(wanted, at) ? 1 : 0;
        }
        if (forward) {
            return new Target(till ? text.previous(at) : at, Reach.INCLUSIVE);
        }
        return new Target(till ? text.next(at) : at, Reach.EXCLUSIVE);
    }

    private @Nullable Target bracket() {
        for (int at = text.onCharacter(cursor); !text.atLineEnd(at); at++) {
            int kind = "()[]{}".indexOf(text.at(at));
            if (kind >= 0) {
                int partner =
                        Enclosures.unmatched(text, at, text.at(at), ")(][}{".charAt(kind), kind % 2 == 0 ? 1 : -1);
                return partner < 0 ? null : new Target(partner, Reach.INCLUSIVE);
            }
        }
        return null;
    }

    private @Nullable Target percent() {
        return times > 100 ? null : toLine((int) (((text.lastLine() + 1L) * times + 99) / 100) - 1);
    }

    /** The next empty line after some text, or the edge of the document. */
    private @Nullable Target paragraph(int direction) {
        int edge = direction > 0 ? text.lastLine() : 0;
        int line = text.line(cursor);
        for (int left = times; left > 0; left--) {
            boolean passedText = false;
            while (!passedText || !isEmpty(line)) {
                passedText |= !isEmpty(line);
                if (line == edge) {
                    if (left > 1) {
                        return null;
                    }
                    break;
                }
                line += direction;
            }
        }
        if (line == text.lastLine() && direction > 0 && !isEmpty(line)) {
            return new Target(text.onCharacter(text.length()), Reach.INCLUSIVE);
        }
        return new Target(text.document().lineStart(line), Reach.EXCLUSIVE);
    }

    private boolean isEmpty(int line) {
        return text.onEmptyLine(text.document().lineStart(line));
    }
}
