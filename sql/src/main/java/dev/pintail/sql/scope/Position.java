package dev.pintail.sql.scope;

import dev.pintail.spi.Dialect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the cursor is in the structure of its statement.
 *
 * @param view the cursor's block, and the sources that it sees there
 */
public record Position(List<Term> statement, Block.View view, Clause clause, Spot spot) {
    /** The deepest brackets that are analysed. */
    public static final int MAX_DEPTH = 64;
    /** The longest statement that is analysed. */
    static final int MAX_TOKENS = 20_000;

    /** Null if the statement is past one of the limits. */
    public static @Nullable Position of(Caret caret, Dialect dialect) {
        if (caret.before().size() + caret.after().size() > MAX_TOKENS) {
            return null;
        }
        List<Term> statement = Nesting.of(Terms.around(caret, dialect));
        return statement == null ? null : BlockParser.find(statement, caret.text(), dialect);
    }

    /** A cursor with nothing known around it. */
    public static Position alone(Caret caret) {
        List<Term> terms = List.of(Term.leaf(Term.Kind.CURSOR, List.of(), "", caret.start(), caret.end()));
        return new Position(
                terms, new Block(null, null).view(), new Clause(Clause.Kind.HEAD, "", terms), new Spot(terms, 0, null));
    }

    public Block block() {
        return view.block();
    }

    public boolean isIn(Clause.Kind kind) {
        return clause.kind() == kind;
    }
}
