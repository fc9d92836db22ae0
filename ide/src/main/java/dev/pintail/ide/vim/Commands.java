package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.vim.Change.Extent;
import dev.pintail.ide.vim.Memory.Clip;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries out the phrases of the normal and the visual modes. */
final class Commands {
    private final Editing editing;
    private final Operators operators;
    private final Selecting selecting;
    private final Inserting inserting;

    Commands(Editing editing, Inserting inserting) {
        this.editing = editing;
        this.inserting = inserting;
        operators = new Operators(editing);
        selecting = new Selecting(editing);
    }

    void leaveMode() {
        if (editing.mode == Mode.INSERT) {
            inserting.finish();
        } else if (editing.mode.isVisual()) {
            selecting.leave();
        }
    }

    void run(Phrase phrase) {
        boolean visual = editing.mode.isVisual();
        if (!phrase.operator().isEmpty()) {
            if (visual) {
                operateOnSelection(phrase);
            } else {
                operateOverMotion(phrase);
            }
        } else if (!(visual ? runOnSelection(phrase) : runAtCursor(phrase)) && !runInAnyMode(phrase)) {
            Target target = new Motions(editing, phrase).target();
            if (target != null) {
                editing.moveTo(target.offset(), target.column());
            }
        }
    }

    private boolean runInAnyMode(Phrase phrase) {
        switch (phrase.name()) {
            case "v" -> selecting.toggle(Mode.VISUAL);
            case "V" -> selecting.toggle(Mode.VISUAL_LINE);
            case "gv" -> selecting.reselect();
            case "zt" -> editing.host.scrollCursorTo(0);
            case "zz" -> editing.host.scrollCursorTo(0.5);
            case "zb" -> editing.host.scrollCursorTo(1);
            case "gt" -> editing.host.stepTab(phrase.times());
            case "gT" -> editing.host.stepTab(-phrase.times());
            case "ZZ" -> editing.host.command("x", false, "");
            case "ZQ" -> editing.host.command("q", true, "");
            case "m", "'", "`", "q", "@" -> editing.host.complain("Pintail has no marks or macros");
            case ":" -> {
                Range selected = editing.mode.isVisual() ? editing.selection() : null;
                if (selected != null) {
                    selecting.take();
                }
                new ColonLine(editing).run(phrase.argument(), selected);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean runAtCursor(Phrase phrase) {
        Text text = editing.text();
        int cursor = editing.cursor;
        switch (phrase.name()) {
            case "i", "<insert>" -> inserting.startAt(cursor, phrase);
            case "a" -> inserting.startAt(text.after(cursor), phrase);
            case "I" -> inserting.startAt(text.indentEnd(cursor), phrase);
            case "A" -> inserting.startAt(text.lineEnd(cursor), phrase);
            case "R" -> inserting.startAt(cursor, phrase);
            case "o", "O" -> inserting.openLine(phrase);
            case "p", "P" ->
                withClip(phrase, clip -> {
                    editing.memory.remember(phrase, null);
                    operators.put(clip, phrase.name().equals("p"), phrase.times());
                });
            case "r" -> replaceCharacters(phrase);
            case "~" -> {
                if (!text.atLineEnd(cursor)) {
                    int end = charactersOn(phrase.times());
                    end = end < 0 ? text.lineEnd(cursor) : end;
                    editing.memory.remember(phrase, null);
                    operators.changeCase(new Range(cursor, end, false), "g~");
                    editing.moveTo(end);
                }
            }
            case "J", "gJ" -> {
                int lines = Math.min(Math.max(2, phrase.count()), text.lastLine() - text.line(cursor) + 1);
                if (lines > 1 || phrase.count() > 2) {
                    editing.memory.remember(phrase.withCount(lines), null);
                    operators.join(lines, phrase.name().equals("J"));
                }
            }
            case "u", "<ctrl+z>" -> editing.travel(true, phrase.times());
            case "<ctrl+r>", "<ctrl+y>" -> editing.travel(false, phrase.times());
            case "." -> repeat(phrase.count());
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean runOnSelection(Phrase phrase) {
        Text text = editing.text();
        Range range = editing.selection();
        int last = Math.max(editing.anchor, editing.cursor);
        switch (phrase.name()) {
            case "o", "O" -> {
                int cursor = editing.cursor;
                editing.moveTo(editing.anchor);
                editing.anchor = cursor;
            }
            case "J", "gJ" -> {
                editing.memory.remember(phrase, selecting.take());
                if (text.line(range.start()) < text.lastLine()) {
                    operators.join(
                            Math.max(2, text.line(last) - text.line(range.start()) + 1),
                            phrase.name().equals("J"));
                }
            }
            case "r" -> {
                if (!Phrase.isNamed(phrase.argument())) {
                    editing.memory.remember(phrase, selecting.take());
                    operators.overwrite(range, phrase.argument());
                }
            }
            case "p", "P" ->
                withClip(phrase, clip -> {
                    // As in Vim, repeating this repeats its deletion alone.
                    editing.memory.remember(
                            new Phrase(phrase.name().equals("p") ? Memory.UNNAMED : '_', 0, "d", "", ""),
                            selecting.take());
                    operators.putOver(range, clip, phrase.times(), phrase.name().equals("p"));
                });
            case "I", "A" -> {
                leaveMode();
                inserting.startAt(
                        phrase.name().equals("I") ? text.lineStart(range.start()) : text.after(last), Phrase.of("i"));
            }
            default -> {
                if (phrase.isTextObject()) {
                    selecting.select(new TextObjects(editing, phrase));
                }
                return phrase.isTextObject();
            }
        }
        return true;
    }

    private void operateOnSelection(Phrase phrase) {
        editing.mode = phrase.name().equals("_") ? Mode.VISUAL_LINE : editing.mode;
        Range range = editing.selection();
        operate(phrase, range, selecting.take());
    }

    private void operateOverMotion(Phrase phrase) {
        Text text = editing.text();
        Range range;
        if (phrase.isTextObject()) {
            range = new TextObjects(editing, phrase).range();
        } else {
            Target target = new Motions(editing, phrase).target();
            if (target != null && target.reach() == Target.Reach.FAILED) {
                editing.moveTo(target.offset(), target.column());
                return;
            }
            range = target == null ? null : target.range(text, editing.cursor);
            if (phrase.operator().equals("c")
                    && range != null
                    && target != null
                    && target.reach() == Target.Reach.INCLUSIVE
                    && range.start() == range.end()) {
                editing.memory.write(phrase.register(), range.clip(text), false);
            }
        }
        if (range == null) {
            return;
        }
        // A deletion over several lines that would leave only blanks takes the lines.
        boolean emptiesLines = phrase.operator().equals("d")
                && text.line(range.start()) < text.line(range.end())
                && range.start() <= text.indentEnd(range.start())
                && text.atLineEnd(text.skipBlanks(range.end()));
        editing.moveTo(range.start());
        operate(phrase, new Range(range.start(), range.end(), range.linewise() || emptiesLines), null);
    }

    private void operate(Phrase phrase, Range range, @Nullable Extent extent) {
        if (phrase.operator().equals("y")) {
            operators.yank(range, phrase.register());
            return;
        }
        editing.memory.remember(phrase, extent);
        int levels = extent == null ? 1 : phrase.times();
        switch (phrase.operator()) {
            case "d" -> operators.delete(range, phrase.register());
            case "c" -> {
                operators.clear(range, phrase.register());
                inserting.start(phrase, extent, 1, range.linewise());
            }
            case ">" -> operators.shift(range, levels);
            case "<" -> operators.shift(range, -levels);
            default -> operators.changeCase(range, phrase.operator());
        }
    }

    private void withClip(Phrase phrase, Consumer<Clip> use) {
        if (Memory.isClipboard(phrase.register())) {
            Selection asked = editing.buffer.selection();
            editing.host.readClipboard(text -> {
                if (editing.buffer.selection().equals(asked)) {
                    use.accept(Clip.fromOutside(text));
                    editing.publish();
                }
            });
            return;
        }
        Clip clip = editing.memory.read(phrase.register());
        if (clip == null) {
            editing.host.complain("Nothing to put");
        } else {
            use.accept(clip);
        }
    }

    /** The offset so many characters on in the line, or -1 if it has fewer. */
    private int charactersOn(int count) {
        Text text = editing.text();
        int at = editing.cursor;
        for (int i = 0; i < count; i++) {
            if (text.atLineEnd(at)) {
                return -1;
            }
            at = text.next(at);
        }
        return at;
    }

    private void replaceCharacters(Phrase phrase) {
        int end = charactersOn(phrase.times());
        String character = phrase.argument();
        if (end < 0 || (Phrase.isNamed(character) && !character.equals(Phrase.ENTER) && !character.equals("<tab>"))) {
            return;
        }
        editing.memory.remember(phrase, null);
        if (character.equals(Phrase.ENTER)) {
            Insertion.breakLine(editing, end, false);
            new Insertion(editing, List.of(), 1, false, true).finish();
        } else if (character.equals("<tab>")) {
            int blanks = phrase.times() * Document.TAB_WIDTH
                    - editing.buffer.document().columnOf(editing.cursor) % Document.TAB_WIDTH;
            editing.replace(editing.cursor, end, " ".repeat(blanks));
            editing.moveTo(editing.cursor + blanks - 1);
        } else {
            operators.overwrite(new Range(editing.cursor, end, false), character);
            editing.moveTo(editing.cursor + (phrase.times() - 1) * character.length());
        }
    }

    private void repeat(int count) {
        Change change = editing.memory.change;
        if (change == null) {
            return;
        }
        Extent extent = change.extent();
        if (extent != null) {
            selecting.select(extent);
        }
        Phrase phrase =
                count == 0 || extent != null ? change.phrase() : change.phrase().withCount(count);
        Phrase find = editing.memory.find;
        editing.repeating = true;
        try {
            run(phrase);
        } finally {
            editing.repeating = false;
        }
        editing.memory.find = find;
        if (inserting.isGoingOn()) {
            change.typed().forEach(inserting.current()::key);
            leaveMode();
        }
        if (extent != null) {
            editing.memory.change = change;
        }
    }
}
