package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A way in which one statement can destroy a whole table or column. It is judged from the text alone. */
public enum Hazard {
    UPDATE_ALL("UPDATE without WHERE"),
    DELETE_ALL("DELETE without WHERE"),
    DROP("DROP"),
    TRUNCATE("TRUNCATE");

    /** What {@code ALTER} can drop without losing a value. */
    private static final Set<String> HOLD_NO_DATA = Set.of(
            "default", "not", "constraint", "identity", "expression", "index", "key", "primary", "foreign", "check");
    /** What comes before a verb that starts a statement, and not a clause such as {@code ON DELETE}. */
    private static final Set<String> BEFORE_A_VERB = Set.of("", "(", ")", "analyze", "analyse", "verbose");

    private final String label;

    Hazard(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public static Optional<Hazard> of(Statement statement, Dialect dialect) {
        Words words = new Words(statement, dialect);
        return switch (words.next()) {
            case "drop" -> Optional.of(DROP);
            case "truncate" -> Optional.of(TRUNCATE);
            case "alter" -> words.skipTo("drop") ? droppedPart(words) : Optional.empty();
            case "explain" -> words.skipTo("analyze", "analyse") ? unrestricted(words, "analyze") : Optional.empty();
            case "update", "delete", "with" -> unrestricted(new Words(statement, dialect), "");
            default -> Optional.empty();
        };
    }

    private static Optional<Hazard> droppedPart(Words words) {
        do {
            if (!HOLD_NO_DATA.contains(words.next())) {
                return Optional.of(DROP);
            }
        } while (words.skipTo("drop"));
        return Optional.empty();
    }

    /** A {@code WHERE} counts only at the depth of its verb, since one in a subquery restricts nothing. */
    private static Optional<Hazard> unrestricted(Words words, String first) {
        Map<Integer, Hazard> open = new HashMap<>();
        int depth = 0;
        for (String before = first, word = words.next(); !word.isEmpty(); before = word, word = words.next()) {
            if (word.equals("(")) {
                depth++;
            } else if (word.equals(")") && open.containsKey(depth--)) {
                break;
            } else if (word.equals("where")) {
                open.remove(depth);
            } else if ((word.equals("update") || word.equals("delete")) && BEFORE_A_VERB.contains(before)) {
                open.put(depth, word.equals("update") ? UPDATE_ALL : DELETE_ALL);
            }
        }
        return open.values().stream().findFirst();
    }

    /** A statement's keywords and symbols in lower case, with a quote for every other token and "" at the end. */
    private static final class Words {
        private final Statement statement;
        private final Lexer lexer;

        Words(Statement statement, Dialect dialect) {
            this.statement = statement;
            lexer = new Lexer(statement.script(), statement.start(), dialect);
        }

        String next() {
            Token token = lexer.nextSignificant();
            if (token == null || token.start() >= statement.end()) {
                return "";
            }
            boolean plain = token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.SYMBOL;
            return plain ? token.text(statement.script()).toLowerCase(Locale.ROOT) : "'";
        }

        boolean skipTo(String... wanted) {
            for (String word = next(); !word.isEmpty(); word = next()) {
                if (Arrays.asList(wanted).contains(word)) {
                    return true;
                }
            }
            return false;
        }
    }
}
