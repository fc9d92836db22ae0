package dev.pintail.sql.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides for each atom of a statement whether it is a keyword, starts a clause and has a space before it. */
final class Roles {
    private static final Atom NOTHING = new Atom(Atom.Kind.VALUE, 0, "", Atom.Gap.SPACE);
    private static final Set<String> INFIX = Set.of(
            "=", "==", "<", ">", "<=", ">=", "<>", "!=", "<=>", "+", "-", "*", "/", "||", ":=", "=>", "->", "->>");
    private static final Set<String> QUERY_STARTS =
            Set.of("select", "with", "from", "values", "insert", "update", "delete", "merge");

    /** What has been seen between a pair of brackets, or outside all. */
    private static final class Level {
        /** The word before the opening bracket. */
        final String opener;
        /** Whether this is where clauses stand, unlike a function's arguments. */
        boolean clauses;

        final Set<String> heads = new HashSet<>();

        Level(String opener, boolean clauses) {
            this.opener = opener;
            this.clauses = clauses;
        }
    }

    private final List<Atom> atoms;
    private final Deque<Level> outer = new ArrayDeque<>();
    private Level level = new Level("", true);

    private Roles(List<Atom> atoms) {
        this.atoms = atoms;
    }

    /** Whether the formatter knows this kind of statement. Others may hold text in which spaces count. */
    static boolean knows(List<Atom> statement) {
        Roles roles = new Roles(statement);
        Atom first = roles.at(0);
        return roles.isDefinition()
                ? Keywords.OBJECTS.contains(roles.at(roles.objectKind()).word)
                : Keywords.STATEMENTS.contains(first.word) || first.is("(");
    }

    /** The atoms hold no notes. */
    static void assign(List<Atom> atoms) {
        new Roles(atoms).assign();
    }

    private Atom at(int index) {
        return index >= 0 && index < atoms.size() ? atoms.get(index) : NOTHING;
    }

    private int objectKind() {
        int index = 1;
        while (Keywords.MODIFIERS.contains(at(index).word)) {
            index++;
        }
        return index;
    }

    private boolean isDefinition() {
        return at(0).is("create") || at(0).is("alter") || at(0).is("drop");
    }

    private void assign() {
        mark(0, isDefinition() ? objectKind() + 1 : 1);
        for (int i = 0; i < atoms.size(); i++) {
            Atom atom = at(i);
            switch (atom.kind) {
                case WORD -> word(i);
                case OPERATOR -> operator(i);
                case OPEN -> {
                    outer.push(level);
                    boolean window = at(i - 1).is("over")
                            || (level.heads.contains("window") && at(i - 1).is("as"));
                    level = new Level(
                            at(i - 1).word, atom.is("(") && (window || at(i + 1).is("(") || startsQuery(i + 1)));
                }
                case CLOSE -> {
                    level = outer.isEmpty() ? level : outer.pop();
                    atom.operand = true;
                }
                default -> atom.operand = atom.kind == Atom.Kind.VALUE || atom.kind == Atom.Kind.TEMPLATE;
            }
            atom.spaced = spaced(at(i - 1), atom);
        }
    }

    private boolean startsQuery(int i) {
        return QUERY_STARTS.contains(at(i).word)
                && at(i + 1).kind != Atom.Kind.COMMA
                && at(i + 1).kind != Atom.Kind.CLOSE
                && !(at(i).is("values") && Keywords.TYPES.contains(at(i + 1).word));
    }

    private void mark(int from, int count) {
        for (int i = from; i < from + count; i++) {
            if (at(i).kind == Atom.Kind.WORD && !inPath(i)) {
                at(i).keyword = true;
            }
        }
    }

    private void operator(int i) {
        Atom atom = at(i);
        Atom next = at(i + 1);
        boolean beside = (at(i - 1).kind == Atom.Kind.TEMPLATE && atom.gap == Atom.Gap.NONE)
                || (next.kind == Atom.Kind.TEMPLATE && next.gap == Atom.Gap.NONE);
        boolean star = atom.is("*")
                && (!at(i - 1).operand || next.is("from") || at(i - 1).is("all"));
        atom.infix = at(i - 1).operand && INFIX.contains(atom.word) && !beside && !star;
        atom.operand = star;
    }

    /** Whether the word is part of a dotted name, a variable or a key. */
    private boolean inPath(int i) {
        Atom previous = at(i - 1);
        boolean prefixed = previous.kind == Atom.Kind.OPERATOR
                && at(i).gap == Atom.Gap.NONE
                && !INFIX.contains(previous.word)
                && !previous.is("::");
        return prefixed
                || previous.is(".")
                || at(i + 1).is(".")
                || at(i + 1).is(":")
                || at(i + 1).is(":=");
    }

    private void word(int i) {
        Atom atom = at(i);
        boolean covered = i > 0 && atom.keyword;
        if (!covered && !inPath(i)) {
            int phrase = phraseAt(i, Keywords.PHRASES);
            int head = phraseAt(i, Keywords.HEADS);
            if (phrase > head) {
                mark(i, phrase);
            } else if (head > 0 && level.clauses && startsClause(i, head)) {
                atom.head = head;
                mark(i, head);
            } else {
                mark(i, head > 1 ? head : isKeyword(i) ? 1 : 0);
            }
        }
        if (atom.keyword && (atom.head > 0 || atom.is("update") || atom.is("insert"))) {
            level.heads.add(atom.word);
        }
        atom.operand = !atom.keyword || !Keywords.LEADING.contains(atom.word);
    }

    private int phraseAt(int i, Map<String, List<List<String>>> phrases) {
        for (List<String> phrase : phrases.getOrDefault(at(i).word, List.of())) {
            int length = 1;
            while (length < phrase.size() && at(i + length).is(phrase.get(length))) {
                length++;
            }
            if (length == phrase.size() && !inPath(i + length - 1)) {
                return length;
            }
        }
        return 0;
    }

    private boolean startsClause(int i, int length) {
        Atom previous = at(i - 1);
        boolean first = i == 0 || previous.is("(") || previous.isKeyword("explain") || previous.isKeyword("analyze");
        boolean afterAs = previous.is("as") && isDefinition() && outer.isEmpty() && level.heads.isEmpty();
        boolean follows = previous.operand || previous.kind == Atom.Kind.COMMA;
        boolean ends = at(i + 1) == NOTHING
                || at(i + 1).kind == Atom.Kind.COMMA
                || at(i + 1).kind == Atom.Kind.CLOSE
                || at(i + 1).is("from")
                || at(i + 1).is(";");
        return switch (at(i).word) {
            case "select", "from" -> !previous.is("as") || afterAs;
            case "with" ->
                first
                        || afterAs
                        || length > 1
                        || (previous.operand && at(i + 2).is("as") && at(i + 3).is("("));
            case "values" ->
                first
                        || afterAs
                        || (previous.operand && !level.heads.contains("select") && level.heads.contains("insert"));
            case "set" ->
                (!ends && !level.heads.contains("select") && level.heads.contains("update") && previous.operand)
                        || (previous.isKeyword("update") && at(i - 2).keyword);
            case "update" -> first || (previous.is(")") && level.heads.equals(Set.of("with")));
            case "using" ->
                length > 1
                        || level.heads.contains("merge")
                        || (level.heads.contains("delete") && !at(i + 1).is("("));
            case "except" -> follows && !previous.is("*");
            case "when" -> level.heads.contains("merge");
            case "limit", "offset", "window", "qualify", "returning" -> previous.operand && !ends;
            default -> length > 1 || follows;
        };
    }

    private boolean isKeyword(int i) {
        String word = at(i).word;
        Atom previous = at(i - 1);
        Atom next = at(i + 1);
        if (Keywords.TYPES.contains(word) && isType(i)) {
            return true;
        } else if (previous.is("as")) {
            return (word.equals("not") && next.is("materialized")) || (word.equals("materialized") && next.is("("));
        } else if (next.is("(") && Keywords.FUNCTIONS.contains(word)) {
            boolean namesQuery = previous.kind == Atom.Kind.COMMA && level.heads.equals(Set.of("with"));
            boolean namesTable = isDefinition() && previous.is("on") && level.heads.isEmpty();
            return !Keywords.NAMING.contains(previous.word)
                    && !namesQuery
                    && !namesTable
                    && (!previous.operand || previous.keyword);
        }
        return Keywords.ALWAYS.contains(word)
                || (previous.operand && Keywords.AFTER_OPERAND.contains(word))
                || (next.is("(") && Keywords.BEFORE_PARENTHESIS.contains(word))
                || (next.is("[") && word.equals("array"))
                || (Keywords.UNITS.contains(word)
                        && (at(i - 2).isKeyword("interval") || at(i - 2).isKeyword("extract")));
    }

    private boolean isType(int i) {
        Atom previous = at(i - 1);
        Atom beforeName = at(i - 2);
        boolean column = isDefinition()
                && !level.heads.contains("select")
                && previous.operand
                && !previous.keyword
                && (beforeName.is("(") || beforeName.is(",") || beforeName.isKeyword("column"));
        boolean literal =
                at(i + 1).text.startsWith("'") || (at(i).is("interval") && Keywords.UNITS.contains(at(i + 2).word));
        return column
                || (literal && !previous.operand)
                || previous.is("::")
                || (previous.is("as") && level.opener.endsWith("cast"));
    }

    /** A space is only ever added or removed beside what is understood. Elsewhere it stays as written. */
    private static boolean spaced(Atom previous, Atom atom) {
        if (atom.clings() || previous.kind == Atom.Kind.OPEN) {
            // Braces that came to touch could start or end a template.
            return atom.gap != Atom.Gap.NONE && previous.is("{") && "{%#".indexOf(atom.text.charAt(0)) >= 0;
        }
        return atom.gap != Atom.Gap.NONE
                || previous.kind == Atom.Kind.COMMA
                || previous.infix
                || atom.infix
                || atom.head > 0
                || (previous.kind.isSolid() && atom.kind.isSolid())
                || (atom.keyword && (previous.kind == Atom.Kind.CLOSE || previous.is("*")))
                || (previous.keyword
                        && (atom.is("(") || atom.is("*"))
                        && (Keywords.APART.contains(previous.word) || previous.head > 0));
    }
}
