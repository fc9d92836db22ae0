package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import dev.pintail.sql.Token.Kind;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Follows one statement's tokens to tell whether it is inside a trigger, routine or rule that holds statements. */
final class CompoundBody {
    private enum State {
        START,
        CREATE,
        TRIGGER,
        ROUTINE,
        RULE,
        PLAIN
    }

    private final String script;
    private final Dialect dialect;
    private State state = State.START;
    private @Nullable Token previous;
    private int depth;
    private boolean justOpened;

    CompoundBody(String script, Dialect dialect) {
        this.script = script;
        this.dialect = dialect;
    }

    /** Whether a semicolon here belongs to the body. */
    boolean isOpen() {
        return depth > 0;
    }

    /** Takes each token that is neither whitespace nor a comment. */
    void accept(Token token) {
        switch (state) {
            case START, CREATE -> state = afterHeadWord(token);
            case TRIGGER -> block(token, token.isWord(script, "begin"));
            case ROUTINE ->
                block(token, token.isWord(script, "atomic") && previous != null && previous.isWord(script, "begin"));
            case RULE -> depth += token.isSymbol(script, '(') ? 1 : token.isSymbol(script, ')') ? -1 : 0;
            case PLAIN -> {}
        }
        previous = token;
    }

    private State afterHeadWord(Token token) {
        String word = token.kind() == Kind.WORD ? token.text(script).toLowerCase(Locale.ROOT) : "";
        if (state == State.START) {
            return switch (word) {
                case "create" -> State.CREATE;
                case "explain", "query", "plan" -> State.START;
                default -> State.PLAIN;
            };
        }
        return switch (word) {
            case "or", "replace", "temp", "temporary" -> State.CREATE;
            case "trigger" -> dialect.has(Feature.TRIGGER_BODIES) ? State.TRIGGER : State.PLAIN;
            case "function", "procedure" -> dialect.has(Feature.ATOMIC_BODIES) ? State.ROUTINE : State.PLAIN;
            case "rule" -> dialect.has(Feature.ATOMIC_BODIES) ? State.RULE : State.PLAIN;
            default -> State.PLAIN;
        };
    }

    /** The body's own END stands where a statement would start, which tells it from that of a CASE. */
    private void block(Token token, boolean opens) {
        boolean atStatementStart = justOpened || (previous != null && previous.kind() == Kind.SEMICOLON);
        justOpened = depth == 0 && opens;
        if (justOpened) {
            depth = 1;
        } else if (depth > 0 && atStatementStart && token.isWord(script, "end")) {
            depth = 0;
            state = State.PLAIN;
        }
    }
}
