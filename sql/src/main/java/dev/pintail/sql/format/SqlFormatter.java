package dev.pintail.sql.format;

import dev.pintail.spi.Dialect;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Lays a script out. It changes whitespace between tokens and the case of keywords, moves commas in front of comments,
 * and does nothing else: a statement of which it is not sure stays as written. Formatting its output changes nothing.
 * The lines that it makes end in a line feed.
 */
public final class SqlFormatter {
    /** For text whose database is not known. */
    public static final Dialect ANY_DIALECT = Dialect.standard()
            .with(Dialect.Feature.DOLLAR_QUOTES, Dialect.Feature.ESCAPE_STRINGS, Dialect.Feature.BACKTICK_IDENTIFIERS);

    /** The characters of the longest statement that is laid out. */
    static final int LONGEST_STATEMENT = 2_000_000;

    private static final Set<String> ROUTINES = Set.of("trigger", "function", "procedure", "rule", "event", "package");

    private final String text;
    private final Dialect dialect;
    private final Consumer<String> notes;
    private final Scanner scanner;
    private final StringBuilder out = new StringBuilder();
    /** Whether the last line that was written ends a statement. */
    private boolean afterStatement;

    private boolean afterLongStatement;

    private int line = 1;
    private int lineCounted;

    private SqlFormatter(String text, Dialect dialect, Consumer<String> notes) {
        this.text = text;
        this.dialect = dialect;
        this.notes = notes;
        scanner = new Scanner(text, dialect);
    }

    public static String format(String text, Dialect dialect) {
        return format(text, dialect, note -> {});
    }

    /** {@code notes} hears, with its line, why a statement that should have been laid out was not. */
    public static String format(String text, Dialect dialect, Consumer<String> notes) {
        return new SqlFormatter(text, dialect, notes).script();
    }

    /** Where an offset of a text lies in its formatted form: beside the same character. */
    public static int mapOffset(String before, String after, int offset) {
        long solid = before.chars().limit(offset).filter(c -> c > ' ').count();
        int mapped = 0;
        for (; mapped < after.length() && solid > 0; mapped++) {
            solid -= after.charAt(mapped) > ' ' ? 1 : 0;
        }
        boolean beforeText = offset < before.length()
                && before.charAt(offset) > ' '
                && (offset == 0 || before.charAt(offset - 1) <= ' ');
        while (beforeText && mapped < after.length() && after.charAt(mapped) <= ' ') {
            mapped++;
        }
        return mapped;
    }

    private String script() {
        while (scanner.position() < text.length()) {
            int start = scanner.position();
            Atom.Gap gap = scanner.gap();
            try {
                piece(gap);
            } catch (Unformattable unreadable) {
                note(scanner.position(), "the rest is left as it is, because " + unreadable.getMessage());
                int blanks = start;
                while (blanks > 0 && " \t\r\n".indexOf(text.charAt(blanks - 1)) >= 0) {
                    blanks--;
                }
                return out.append(text, blanks, text.length()).toString();
            }
        }
        return out.isEmpty() ? "" : out.append('\n').toString();
    }

    /** Writes a note between statements, or a statement. */
    private void piece(Atom.Gap gap) throws Unformattable {
        Atom first = Objects.requireNonNull(scanner.next());
        if (first.isNote() || first.kind == Atom.Kind.SEMICOLON) {
            boolean trails = !gap.breaks();
            separate(trails ? Page.spaceBefore(first) : lineBreak(gap, afterLongStatement));
            afterLongStatement &= trails;
            afterStatement &= trails;
            out.append(first.text);
            return;
        }
        String written = text.substring(first.start, endOfStatement(first));
        String formatted = written;
        try {
            if (written.length() > LONGEST_STATEMENT) {
                throw new Unformattable("it is longer than " + LONGEST_STATEMENT + " characters");
            }
            formatted = StatementFormat.of(written, dialect);
        } catch (Unformattable unsure) {
            note(first.start, "this statement is left as it is, because " + unsure.getMessage());
        }
        boolean isLong = formatted.indexOf('\n') >= 0;
        boolean plain = (first.kind == Atom.Kind.WORD && !first.is("go")) || first.is("(");
        separate(
                gap.breaks() || (afterStatement && plain)
                        ? lineBreak(gap, afterLongStatement || (afterStatement && isLong))
                        : gap == Atom.Gap.NONE ? "" : " ");
        out.append(formatted);
        afterStatement = true;
        afterLongStatement = isLong;
    }

    private static String lineBreak(Atom.Gap gap, boolean apart) {
        return gap == Atom.Gap.BLANK_LINE || apart ? "\n\n" : "\n";
    }

    private void separate(String space) {
        out.append(out.isEmpty() ? "" : space);
    }

    /** Reads to the semicolon that ends the statement, or to its last atom. A routine ends after the END of its body. */
    private int endOfStatement(Atom first) throws Unformattable {
        if (first.is("delimiter")) {
            throw new Unformattable("DELIMITER changes where statements end");
        }
        boolean routine = false;
        boolean inBody = false;
        boolean readsData = false;
        int count = 0;
        Atom previous = first;
        int end = first.end();
        for (Atom atom = scanner.next(); atom != null; atom = scanner.next()) {
            end = atom.end();
            if (atom.kind == Atom.Kind.OPAQUE && atom.text.endsWith(";") && !inBody && !readsData) {
                break;
            } else if (atom.isNote()) {
                continue;
            }
            routine |= first.is("create") && count++ < 4 && ROUTINES.contains(atom.word);
            inBody = (routine && atom.is("begin"))
                    || (inBody && !(atom.is("end") && previous.kind == Atom.Kind.SEMICOLON));
            readsData |= first.is("copy") && atom.is("stdin");
            if (atom.kind == Atom.Kind.SEMICOLON && readsData) {
                throw new Unformattable("data follows a COPY FROM STDIN");
            } else if (atom.kind == Atom.Kind.SEMICOLON && !inBody) {
                break;
            }
            previous = atom;
        }
        return end;
    }

    private void note(int offset, String words) {
        for (; lineCounted < offset; lineCounted++) {
            line += text.charAt(lineCounted) == '\n' ? 1 : 0;
        }
        notes.accept("line " + line + ": " + words);
    }
}
