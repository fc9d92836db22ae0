package dev.pintail.sql.format;

/** Collects lines. It writes each atom's notes, and ends a line where a note demands it. */
final class Page {
    static final int WIDTH = 88;
    private static final int INDENT = 4;

    private final StringBuilder out = new StringBuilder();
    private int lineStart;
    private int depth;
    /** The depth of the line that the next atom starts, or -1 if it goes on in this one. */
    private int pending;

    private boolean afterNote;

    void startLine(int atDepth) {
        depth = atDepth;
        pending = atDepth;
    }

    /** Whether that many characters fit after the space before {@code first}. */
    boolean fits(Atom first, int width) {
        int column = pending >= 0
                ? pending * INDENT
                : out.codePointCount(lineStart, Math.min(out.length(), lineStart + 2 * WIDTH)) + (first.spaced ? 1 : 0);
        return column + width <= WIDTH;
    }

    static boolean fitsAt(int depth, int width) {
        return depth * INDENT + width <= WIDTH;
    }

    void write(Atom atom) {
        int own = pending;
        // A comment before a closing bracket belongs to what the brackets hold.
        boolean closes = own >= 0 && (atom.kind == Atom.Kind.CLOSE || atom.isKeyword("end"));
        for (Atom note : atom.before) {
            if (note.endsLine && !afterNote) {
                pending = own < 0 || closes ? depth + 1 : own;
            }
            put(note, " ");
            afterNote = !note.endsLine;
            pending = note.endsLine ? (own < 0 ? depth + 1 : own) : -1;
        }
        put(atom, atom.spaced || (afterNote && !atom.clings()) ? " " : "");
        afterNote = false;
        for (Atom note : atom.after) {
            put(note, spaceBefore(note));
            afterNote = !note.endsLine;
            pending = note.endsLine ? depth + 1 : -1;
        }
    }

    /** What stands between code and a note on its line. */
    static String spaceBefore(Atom note) {
        if (!note.isSurelyComment()) {
            return note.gap == Atom.Gap.NONE ? "" : " ";
        }
        return note.text.startsWith("/*") ? " " : "  ";
    }

    /** Whether the next atom starts a line. */
    boolean isAtLineEnd() {
        return pending >= 0;
    }

    private void put(Atom atom, String space) {
        if (pending < 0) {
            out.append(space);
        } else if (!out.isEmpty()) {
            out.append(atom.gap == Atom.Gap.BLANK_LINE && atom.kind != Atom.Kind.CLOSE ? "\n\n" : "\n");
            lineStart = out.length();
            out.append(" ".repeat(pending * INDENT));
        }
        pending = -1;
        out.append(atom.printed());
    }

    String text() {
        return out.toString();
    }
}
