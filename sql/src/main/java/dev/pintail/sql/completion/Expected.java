package dev.pintail.sql.completion;

import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Position;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.scope.Term;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the grammar wants at a cursor. */
enum Expected {
    /** The verb of a statement. */
    STATEMENT,
    RELATION,
    /** A database or a schema. */
    CONTAINER,
    /** The start of an expression. */
    VALUE,
    /** A bare column of one relation, as in {@code insert into t(}. */
    COLUMN,
    /** A keyword, since a value or a relation has just ended. */
    KEYWORD,
    TYPE,
    FUNCTION,
    PRAGMA,
    SETTING,
    /** A name that the user is making up. */
    NEW_NAME,
    /** Any word: the statement is of an unknown kind, or past the limits of analysis. */
    ANYTHING;

    private static final Set<String> CASTS = Term.wordSet("cast try_cast");
    private static final Set<String> BEFORE_STATEMENT = Term.wordSet("explain plan as begin");
    private static final Set<String> BEFORE_RELATION =
            Term.wordSet("table view describe desc summarize truncate analyze vacuum references pivot unpivot reindex");
    private static final Set<String> BEFORE_CONTAINER = Term.wordSet("schema database use detach");
    private static final Set<String> BEFORE_SETTING = Term.wordSet("set reset show");
    private static final Set<String> SETTING_SCOPES = Term.wordSet("local session global");
    private static final Set<String> BEFORE_COLUMN = Term.wordSet("column drop rename alter");
    private static final Set<String> BEFORE_KEY_COLUMNS = Term.wordSet("key unique");
    private static final Set<String> CONSTRAINTS = Term.wordSet("constraint primary foreign unique check like column");
    private static final Set<String> CONDITIONS = Term.wordSet("if not exists");

    static Expected at(Position position) {
        Spot spot = position.spot();
        if (spot.at(-1).is("::") || (spot.at(-1).is("as") && spot.caller().isAny(CASTS))) {
            return TYPE;
        }
        Spot around = spot.around();
        if (spot.at(-1).is("references")) {
            return RELATION;
        }
        if (around != null && around.at(-2).is("references")) {
            return COLUMN;
        }
        return switch (position.clause().kind()) {
            case HEAD -> around == null ? inHead(spot) : inDefinition(spot, around);
            case WITH -> inWith(spot, around);
            case TARGET -> inTarget(position.clause(), spot, around);
            case FROM -> inSource(position.clause(), spot, around);
            case USING -> around == null ? KEYWORD : COLUMN;
            case SET -> spot.top().startsItem() && spot.startsItem() ? COLUMN : inExpression(spot);
            case ACTION ->
                around != null
                                && spot.startsItem()
                                && (around.index() == 0 || around.at(-1).is("insert"))
                        ? COLUMN
                        : spot.at(-1).is("and") || spot.at(-1).kind() == Term.Kind.SYMBOL ? VALUE : KEYWORD;
            default -> inExpression(spot);
        };
    }

    private static Expected inExpression(Spot spot) {
        if (spot.at(-1).is("as")) {
            return NEW_NAME;
        }
        boolean afterIs = spot.at(-1).is("is")
                || (spot.at(-1).is("not")
                        && (spot.at(-2).is("is") || spot.moved(-1).followsValue()));
        return spot.followsValue() || afterIs ? KEYWORD : VALUE;
    }

    private static Expected inHead(Spot spot) {
        Term verb = spot.terms().get(0);
        if (spot.index() == 0 || spot.at(-1).isAny(BEFORE_STATEMENT) || (verb.is("explain") && spot.index() == 2)) {
            return STATEMENT;
        }
        if (verb.isAny(BEFORE_SETTING) && spot.index() == (spot.at(-1).isAny(SETTING_SCOPES) ? 2 : 1)) {
            return SETTING;
        }
        if (spot.index() == 1 && (verb.is("pragma") || verb.is("call"))) {
            return verb.is("call") ? FUNCTION : PRAGMA;
        }
        int back = -1;
        while (spot.at(back).isAny(CONDITIONS)) {
            back--;
        }
        Term noun = spot.at(back);
        if (noun.isAny(BEFORE_RELATION) || noun.isAny(BEFORE_CONTAINER)) {
            return verb.is("create") ? NEW_NAME : noun.isAny(BEFORE_RELATION) ? RELATION : CONTAINER;
        }
        if (noun.is(",") && (verb.is("drop") || verb.is("truncate"))) {
            return RELATION;
        }
        return spot.index() == 1 || spot.at(-1).isQuery() || (verb.is("create") && spot.followsValue())
                ? KEYWORD
                : ANYTHING;
    }

    /** Inside the parentheses of a statement that is no query. */
    private static Expected inDefinition(Spot spot, Spot around) {
        Spot top = around.top();
        if (spot.index() == 0 && (top.index() == 0 || top.at(-1).is("as"))) {
            return STATEMENT;
        }
        if (!top.terms().get(0).is("create")) {
            return top.terms().get(0).is("pragma") ? RELATION : ANYTHING;
        }
        if (around.around() != null) {
            return around.at(-1).isAny(BEFORE_KEY_COLUMNS) ? COLUMN : inExpression(spot);
        }
        if (spot.startsItem()) {
            return NEW_NAME;
        }
        return spot.moved(-1).startsItem() && !spot.at(-1).isAny(CONSTRAINTS) ? TYPE : KEYWORD;
    }

    private static Expected inWith(Spot spot, @Nullable Spot around) {
        if (around != null) {
            return around.at(-1).is("as") || around.at(-1).is("materialized") ? STATEMENT : NEW_NAME;
        }
        if (spot.startsItem() || spot.at(-1).is("recursive")) {
            return NEW_NAME;
        }
        return spot.at(-1).isQuery() ? STATEMENT : KEYWORD;
    }

    private static Expected inTarget(Clause clause, Spot spot, @Nullable Spot around) {
        if (around != null) {
            return around.at(-1).is("check") ? inExpression(spot) : spot.startsItem() ? COLUMN : KEYWORD;
        }
        if (spot.index() == clause.relation().index()) {
            return RELATION;
        }
        if (clause.keyword().equals("alter")) {
            Term previous = spot.at(-1);
            boolean added = spot.at(-2).is("add")
                    || (spot.at(-2).is("column") && spot.at(-3).is("add"));
            if (previous.is("add")
                    || previous.is("to")
                    || (previous.is("column") && spot.at(-2).is("add"))) {
                return NEW_NAME;
            }
            if (previous.is("type") || (added && !previous.isAny(CONSTRAINTS))) {
                return TYPE;
            }
            return previous.isAny(BEFORE_COLUMN) ? COLUMN : KEYWORD;
        }
        return spot.at(-1).is("as") ? NEW_NAME : KEYWORD;
    }

    private static Expected inSource(Clause clause, Spot spot, @Nullable Spot around) {
        int head = clause.relation().index();
        if (around != null) {
            return around.top().index() <= head + 1 ? inExpression(spot) : NEW_NAME;
        }
        return spot.index() == head ? RELATION : spot.at(-1).is("as") ? NEW_NAME : KEYWORD;
    }
}
