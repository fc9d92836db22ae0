package dev.pintail.sql.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Breaks a statement into lines. What fits stays on one; what does not is cut where it binds most loosely. */
final class Layout {
    /** The places to cut an expression, the loosest first. A line starts with the operator. */
    private static final List<Set<String>> OPERATORS = List.of(Set.of("or", "and"), Set.of("+", "-", "||"));

    private static final List<Set<String>> TIGHT_OPERATORS =
            List.of(Set.of("=", "<", ">", "<=", ">=", "<>", "!=", "between", "like", "ilike"), Set.of("*", "/"));
    /** Heads that keep what they name on their line. */
    private static final Set<String> NAMING =
            Set.of("insert", "update", "delete", "merge", "on", "when", "using", "rows", "range", "groups");

    private final Page page;

    private Layout(Page page) {
        this.page = page;
    }

    static String of(List<Node> statement) {
        Layout layout = new Layout(new Page());
        Node last = statement.get(statement.size() - 1);
        boolean terminated = last.first().kind == Atom.Kind.SEMICOLON;
        layout.clauses(statement.subList(0, statement.size() - (terminated ? 1 : 0)), 0);
        if (terminated) {
            if (layout.page.isAtLineEnd() || last.first().before.stream().anyMatch(note -> note.endsLine)) {
                layout.page.startLine(0);
            }
            layout.page.write(last.first());
        }
        return layout.page.text();
    }

    private void clauses(List<Node> nodes, int depth) {
        for (List<Node> clause : cutBefore(nodes, i -> nodes.get(i).first().head > 0)) {
            page.startLine(depth);
            if (!flat(clause)) {
                clause(clause, depth);
            }
        }
    }

    private void clause(List<Node> nodes, int depth) {
        Atom first = nodes.get(0).first();
        int head = first.head;
        if (first.is("select")
                && head + 1 < nodes.size()
                && nodes.get(head).first().isKeyword("on")) {
            head += 2;
        }
        boolean join = head > 0 && nodes.get(head - 1).first().is("join");
        boolean subquery = first.is("from")
                && head < nodes.size()
                && nodes.get(head).isGroup()
                && items(nodes).size() == 1;
        if (join || first.is("using")) {
            List<List<Node>> parts = cutBefore(
                    nodes,
                    i -> nodes.get(i).first().isKeyword("on")
                            || nodes.get(i).first().isKeyword("using"));
            run(parts.get(0), depth);
            for (List<Node> condition : parts.subList(1, parts.size())) {
                page.startLine(depth + 1);
                list(condition, depth + 1, depth + 1);
            }
        } else if (head == 0 || subquery || NAMING.contains(first.word)) {
            list(nodes, depth, depth + 1);
        } else {
            run(nodes.subList(0, head), depth);
            page.startLine(depth + 1);
            List<Node> body = nodes.subList(head, nodes.size());
            if (first.is("with") || first.is("values") || first.is("select") || first.is("set") || !flat(body)) {
                lines(items(body), depth + 1, depth + 1);
            }
        }
    }

    /** Goes on in the current line, which is at {@code depth}. Further lines are at {@code rest}. */
    private void list(List<Node> nodes, int depth, int rest) {
        if (flat(nodes)) {
            return;
        }
        List<List<Node>> items = items(nodes);
        if (items.size() > 1) {
            lines(items, depth, rest);
            return;
        }
        for (Set<String> operators : OPERATORS) {
            List<List<Node>> parts = cutAt(nodes, operators);
            if (parts.size() > 1) {
                lines(parts, depth, rest);
                return;
            }
        }
        for (Set<String> operators : TIGHT_OPERATORS) {
            List<List<Node>> parts = cutAt(nodes, operators);
            if (parts.size() > 1 && parts.stream().allMatch(part -> Page.fitsAt(rest, Node.widthOf(part)))) {
                lines(parts, depth, rest);
                return;
            }
        }
        run(nodes, depth);
    }

    private void lines(List<List<Node>> parts, int depth, int rest) {
        for (int i = 0; i < parts.size(); i++) {
            if (i > 0) {
                page.startLine(rest);
            }
            int own = i == 0 ? depth : rest;
            list(parts.get(i), own, own);
        }
    }

    /** Writes from left to right, and opens each group that does not fit with the text up to the next one. */
    private void run(List<Node> nodes, int depth) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (!node.isGroup()) {
                page.write(node.first());
                continue;
            }
            int next = i + 1;
            while (next < nodes.size() && !nodes.get(next).isGroup()) {
                next++;
            }
            int tail = Node.widthOf(nodes.subList(i, next)) + (next < nodes.size() ? 2 : 0);
            // Opening a group for the sake of a comment after it, or of one short argument, gains nothing.
            int needed = tail >= Node.ENDLESS || node.inside().size() <= 1 ? node.width() : tail;
            if (page.fits(node.first(), needed) || node.width() <= 4) {
                write(node);
            } else {
                open(node, depth);
            }
        }
    }

    private void open(Node group, int depth) {
        page.write(group.first());
        List<Node> inside = group.inside();
        if (group.first().kind == Atom.Kind.WORD) {
            branches(inside, depth);
        } else {
            page.startLine(depth + 1);
            boolean query = inside.stream().anyMatch(node -> node.first().isKeyword("select"));
            if (inside.stream().anyMatch(node -> node.first().head > 0)
                    && (query || !Page.fitsAt(depth + 1, Node.widthOf(inside)))) {
                clauses(inside, depth + 1);
            } else if (inside.stream().anyMatch(Layout::isColumnDefinition)) {
                lines(items(inside), depth + 1, depth + 1);
            } else {
                list(inside, depth + 1, depth + 1);
            }
        }
        page.startLine(depth);
        page.write(group.last());
    }

    private static boolean isColumnDefinition(Node node) {
        Atom atom = node.first();
        return atom.keyword && atom.spaced && Keywords.TYPES.contains(atom.word);
    }

    private void branches(List<Node> inside, int depth) {
        for (List<Node> branch : cutBefore(
                inside,
                i -> inside.get(i).first().isKeyword("when")
                        || inside.get(i).first().isKeyword("else"))) {
            if (!branch.get(0).first().isKeyword("when")
                    && !branch.get(0).first().isKeyword("else")) {
                run(branch, depth);
                continue;
            }
            page.startLine(depth + 1);
            if (!flat(branch)) {
                for (List<Node> half :
                        cutBefore(branch, i -> branch.get(i).first().isKeyword("then"))) {
                    page.startLine(depth + 1);
                    list(half, depth + 1, depth + 2);
                }
            }
        }
    }

    /** Writes the nodes if they fit on the line. */
    private boolean flat(List<Node> nodes) {
        if (!nodes.isEmpty() && !page.fits(nodes.get(0).first(), Node.widthOf(nodes))) {
            return false;
        }
        nodes.forEach(this::write);
        return true;
    }

    private void write(Node node) {
        page.write(node.first());
        if (node.isGroup()) {
            node.inside().forEach(this::write);
            page.write(node.last());
        }
    }

    private static List<List<Node>> items(List<Node> nodes) {
        return cutBefore(nodes, i -> nodes.get(i - 1).first().kind == Atom.Kind.COMMA);
    }

    /** The AND of a BETWEEN is no place to cut. */
    private static List<List<Node>> cutAt(List<Node> nodes, Set<String> operators) {
        BitSet cuts = new BitSet();
        boolean inBetween = false;
        for (int i = 0; i < nodes.size(); i++) {
            Atom atom = nodes.get(i).first();
            boolean negated = i > 0 && nodes.get(i - 1).first().is("not");
            if ((atom.infix || atom.keyword) && operators.contains(atom.word) && !(inBetween && atom.is("and"))) {
                cuts.set(negated ? i - 1 : i);
            }
            inBetween = atom.isKeyword("between") || (inBetween && !atom.is("and"));
        }
        return cutBefore(nodes, i -> cuts.get(i) && nodes.get(i).first().spaced);
    }

    private static List<List<Node>> cutBefore(List<Node> nodes, IntPredicate startsPart) {
        List<List<Node>> parts = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= nodes.size(); i++) {
            if (i == nodes.size() || startsPart.test(i)) {
                parts.add(nodes.subList(start, i));
                start = i;
            }
        }
        return parts;
    }
}
