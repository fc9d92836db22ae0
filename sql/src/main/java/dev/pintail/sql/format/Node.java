package dev.pintail.sql.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * An atom, or what stands between two brackets or between CASE and END.
 *
 * @param last the same as {@code first} unless this is a group
 * @param width the characters that it takes on one line, or at least {@link #ENDLESS} if it cannot stand on one
 */
record Node(Atom first, List<Node> inside, Atom last, int width) {
    static final int ENDLESS = 1 << 20;
    static final int DEEPEST = 200;

    private record Open(Atom atom, List<Node> siblings) {}

    static List<Node> nest(List<Atom> atoms) throws Unformattable {
        Deque<Open> open = new ArrayDeque<>();
        List<Node> nodes = new ArrayList<>();
        for (Atom atom : atoms) {
            Open top = open.peek();
            if (atom.kind == Atom.Kind.OPEN || atom.isKeyword("case")) {
                open.push(new Open(atom, nodes));
                nodes = new ArrayList<>();
            } else if (top != null && closes(top.atom(), atom)) {
                List<Node> all = new ArrayList<>(nodes);
                all.add(0, of(top.atom()));
                all.add(of(atom));
                top.siblings().add(new Node(top.atom(), nodes, atom, widthOf(all)));
                nodes = open.pop().siblings();
            } else if (atom.kind == Atom.Kind.CLOSE) {
                throw new Unformattable("a " + atom.text + " closes nothing that is open");
            } else {
                nodes.add(of(atom));
            }
            if (open.size() > DEEPEST) {
                throw new Unformattable("it nests more than " + DEEPEST + " deep");
            }
        }
        if (!open.isEmpty()) {
            throw new Unformattable("a " + open.element().atom().printed() + " is never closed");
        }
        return nodes;
    }

    private static boolean closes(Atom opener, Atom atom) {
        return opener.kind == Atom.Kind.WORD
                ? atom.isKeyword("end")
                : atom.kind == Atom.Kind.CLOSE && "([{".indexOf(opener.text) == ")]}".indexOf(atom.text);
    }

    static Node of(Atom atom) {
        return new Node(atom, List.of(), atom, widthOf(atom.text));
    }

    private static int widthOf(String text) {
        return text.indexOf('\n') >= 0 ? ENDLESS : Math.min(ENDLESS, text.codePointCount(0, text.length()));
    }

    /** The width of the nodes on one line, without the notes before the first and after the last. */
    static int widthOf(List<Node> nodes) {
        int width = 0;
        for (int i = 0; i < nodes.size() && width < ENDLESS; i++) {
            Node node = nodes.get(i);
            width += node.width;
            if (i > 0) {
                width += (node.first.spaced ? 1 : 0) + notes(nodes.get(i - 1).last.after) + notes(node.first.before);
            }
        }
        return Math.min(ENDLESS, width);
    }

    private static int notes(List<Atom> notes) {
        int width = 0;
        for (Atom note : notes) {
            width = Math.min(ENDLESS, width + (note.endsLine ? ENDLESS : widthOf(note.text) + 1));
        }
        return width;
    }

    boolean isGroup() {
        return first.start != last.start;
    }
}
