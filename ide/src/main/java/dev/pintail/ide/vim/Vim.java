package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Buffer;
import dev.pintail.ide.editor.Search;
import dev.pintail.ide.editor.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Edits a buffer by Vim's keys. A key is the character that it types, or a name such as {@code <enter>}. Others may
 * edit and select in the buffer between two keys: a selection that they make starts the visual mode.
 */
public final class Vim {
    static final String ESCAPE = "<escape>";
    private static final Set<String> NORMAL_KEYS = Set.of(
            Phrase.ENTER,
            Phrase.BACKSPACE,
            "<left>",
            "<right>",
            "<up>",
            "<down>",
            "<home>",
            "<end>",
            "<delete>",
            "<insert>",
            "<ctrl+r>",
            "<ctrl+z>",
            "<ctrl+y>",
            "<ctrl+d>",
            "<ctrl+u>");

    private final Editing editing;
    private final Inserting inserting;
    private final Commands commands;
    private final List<String> pending = new ArrayList<>();
    /** The index in {@link #pending} of the sign that began a command line, or -1. */
    private int lineStart = -1;

    public Vim(Buffer buffer, Memory memory, Host host) {
        editing = new Editing(buffer, memory, host);
        inserting = new Inserting(editing);
        commands = new Commands(editing, inserting);
    }

    public Mode mode() {
        catchUp();
        return editing.mode;
    }

    /** What the mode is called on the screen. */
    String label() {
        return mode() == Mode.INSERT && inserting.isOverwriting() ? "REPLACE" : mode().label;
    }

    /** The offset of the character that the cursor is on. */
    public int cursor() {
        catchUp();
        return editing.cursor;
    }

    /** The keys of an unfinished command, without its command line. */
    String pendingKeys() {
        return String.join("", lineStart < 0 ? pending : pending.subList(0, lineStart));
    }

    /** The command line being typed, with the sign that began it; empty without one. */
    String commandLine() {
        return lineStart < 0 ? "" : String.join("", pending.subList(lineStart, pending.size()));
    }

    /** Whether the key means something now. Escape does only while there is a mode or a command to leave. */
    boolean takes(String key) {
        if (key.equals(ESCAPE)) {
            return mode() != Mode.NORMAL || !pending.isEmpty();
        }
        boolean editsText = mode() == Mode.INSERT || lineStart >= 0;
        return !Phrase.isNamed(key)
                || (editsText ? Insertion.KEYS : NORMAL_KEYS).contains(key)
                || (!pending.isEmpty() && (NORMAL_KEYS.contains(key) || key.equals("<tab>")));
    }

    public void key(String key) {
        catchUp();
        if (key.equals(ESCAPE)) {
            if (pending.isEmpty()) {
                commands.leaveMode();
            }
            dropPending();
        } else if (editing.mode == Mode.INSERT) {
            if (!inserting.isGoingOn()) {
                editing.buffer.startGroup();
            }
            if (takes(key)) {
                inserting.current().key(key);
            }
        } else {
            addPending(key);
        }
        if (editing.mode != Mode.INSERT) {
            editing.buffer.endGroup();
        }
        editing.publish();
    }

    private void addPending(String key) {
        if (lineStart >= 0 && Phrase.isNamed(key) && !key.equals(Phrase.ENTER)) {
            editLine(key);
            return;
        }
        pending.add(key);
        Phrase.Reader reader = new Phrase.Reader(pending);
        Phrase phrase = reader.read(editing.mode.isVisual());
        lineStart = reader.lineStart();
        if (phrase != null) {
            dropPending();
            editing.buffer.startGroup();
            try {
                commands.run(phrase);
            } catch (Search.GivenUp | StackOverflowError e) {
                editing.host.complain("The pattern takes too long");
            }
        }
    }

    /** Adds text to the command line, and returns whether one is being typed. */
    boolean pasteInLine(String text) {
        if (lineStart >= 0) {
            text.lines().findFirst().orElse("").codePoints().forEach(c -> pending.add(Character.toString(c)));
        }
        return lineStart >= 0;
    }

    private void editLine(String key) {
        List<String> line = pending.subList(lineStart + 1, pending.size());
        if (key.equals(Phrase.BACKSPACE) && line.isEmpty()) {
            dropPending();
        } else if (key.equals(Phrase.BACKSPACE)) {
            line.remove(line.size() - 1);
        } else if (key.equals("<ctrl+u>")) {
            line.clear();
        } else if (key.equals("<ctrl+w>")) {
            line.subList(line.isEmpty() ? 0 : line.subList(0, line.size() - 1).lastIndexOf(" ") + 1, line.size())
                    .clear();
        }
    }

    private void dropPending() {
        pending.clear();
        lineStart = -1;
    }

    /** Takes over what others did to the buffer since the last key. */
    private void catchUp() {
        if (editing.isPublished()) {
            return;
        }
        Text text = editing.text();
        Selection selection = editing.buffer.selection();
        dropPending();
        if (editing.mode == Mode.INSERT && selection.isEmpty()) {
            followInsertion(text, selection.cursor());
            editing.moveTo(selection.cursor());
        } else {
            inserting.breakOff();
            editing.buffer.endGroup();
            editing.mode = selection.isEmpty() ? Mode.NORMAL : Mode.VISUAL;
            boolean forward = selection.cursor() > selection.anchor();
            editing.anchor = forward ? selection.anchor() : text.previous(selection.anchor());
            editing.moveTo(forward ? text.previous(selection.cursor()) : selection.cursor());
        }
        editing.publish();
    }

    /** A change just before the cursor is part of the insertion. Anything else starts a new one, as an arrow key does. */
    private void followInsertion(Text text, int cursor) {
        Text before = editing.published();
        int old = editing.cursor;
        int same = before.lineStart(old);
        if (!inserting.isGoingOn()
                || text.document().sameText(before.document())
                || text.length() - cursor != before.length() - old
                || same > cursor
                || !text.slice(cursor, text.lineEnd(cursor)).equals(before.slice(old, before.lineEnd(old)))) {
            inserting.breakOff();
            editing.buffer.endGroup();
            return;
        }
        while (same < old
                && before.next(same) <= cursor
                && text.document().startsWith(before.slice(same, before.next(same)), same)) {
            same = before.next(same);
        }
        int erased = 0;
        for (int at = same; at < old; at = before.next(at)) {
            erased++;
        }
        inserting.current().noteReplacement(erased, text.slice(same, cursor));
    }
}
