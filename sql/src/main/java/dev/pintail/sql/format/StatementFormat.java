package dev.pintail.sql.format;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.util.ArrayList;
import java.util.List;

/** Formats one statement, which starts with code, and proves that only whitespace and the case of keywords changed. */
final class StatementFormat {
    /** A comment that comes to end a line can change the layout once more. */
    private static final int MOST_PASSES = 4;

    private StatementFormat() {}

    /** The text that a further pass leaves as it is. */
    static String of(String statement, Dialect dialect) throws Unformattable {
        String text = statement;
        List<Atom> atoms = scan(text, dialect);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            List<Atom> code = attachNotes(atoms);
            if (!Roles.knows(code)) {
                return statement;
            }
            Roles.assign(code);
            String next = Layout.of(Node.nest(code));
            if (next.equals(text)) {
                return text;
            }
            List<Atom> again = scan(next, dialect);
            if (!same(atoms, again, false) || !same(atoms, again, true) || !stringsJoinAlike(text, next, dialect)) {
                break;
            }
            text = next;
            atoms = again;
        }
        throw new Unformattable("no layout was found that is sure to mean the same");
    }

    private static List<Atom> scan(String text, Dialect dialect) throws Unformattable {
        Scanner scanner = new Scanner(text, dialect);
        List<Atom> atoms = new ArrayList<>();
        for (Atom atom = scanner.next(); atom != null; atom = scanner.next()) {
            atoms.add(atom);
        }
        return atoms;
    }

    /** Compares all but the commas or all but the comments, since a comma may pass a comment. */
    private static boolean same(List<Atom> before, List<Atom> after, boolean withCommas) {
        Atom.Kind skipped = withCommas ? Atom.Kind.COMMENT : Atom.Kind.COMMA;
        return before.stream()
                .filter(atom -> atom.kind != skipped)
                .map(Atom::printed)
                .toList()
                .equals(after.stream()
                        .filter(atom -> atom.kind != skipped)
                        .map(atom -> atom.text)
                        .toList());
    }

    private static boolean stringsJoinAlike(String before, String after, Dialect dialect) {
        return breaksBetweenStrings(before, dialect).equals(breaksBetweenStrings(after, dialect));
    }

    /** For each string that follows another, whether a line ends between them, which joins them in standard SQL. */
    private static List<Boolean> breaksBetweenStrings(String text, Dialect dialect) {
        List<Boolean> breaks = new ArrayList<>();
        Lexer lexer = new Lexer(text, dialect);
        Token previous = null;
        for (Token token = lexer.nextSignificant(); token != null; token = lexer.nextSignificant()) {
            if (previous != null && previous.kind() == Token.Kind.STRING && token.kind() == Token.Kind.STRING) {
                breaks.add(text.substring(previous.end(), token.start()).contains("\n"));
            }
            previous = token;
        }
        return breaks;
    }

    /** Gives the code, each atom of which holds its notes. A comma moves in front of the comments before it. */
    private static List<Atom> attachNotes(List<Atom> atoms) {
        List<Atom> code = new ArrayList<>();
        List<Atom> notes = new ArrayList<>();
        for (Atom atom : atoms) {
            if (atom.isNote()) {
                notes.add(atom);
            } else if (atom.kind == Atom.Kind.COMMA
                    && notes.stream().anyMatch(note -> note.endsLine)
                    && notes.stream().allMatch(Atom::isSurelyComment)) {
                code.add(atom);
            } else {
                if (!notes.isEmpty() && !code.isEmpty()) {
                    share(notes, code.get(code.size() - 1), atom);
                    notes.clear();
                }
                code.add(atom);
            }
        }
        if (!notes.isEmpty() && !code.isEmpty()) {
            code.get(code.size() - 1).after = notes;
        }
        return code;
    }

    private static void share(List<Atom> notes, Atom left, Atom right) {
        int trailing = 0;
        while (trailing < notes.size()
                && !notes.get(trailing).gap.breaks()
                && (trailing == 0 || !notes.get(trailing - 1).endsLine)) {
            trailing++;
        }
        boolean introduces = trailing > 0 && !notes.get(trailing - 1).endsLine && left.kind == Atom.Kind.COMMA;
        trailing = introduces ? 0 : trailing;
        left.after = List.copyOf(notes.subList(0, trailing));
        right.before = List.copyOf(notes.subList(trailing, notes.size()));
    }
}
