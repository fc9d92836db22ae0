package dev.pintail.sql.scope;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.scope.Clause.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Cuts the terms of one level of parentheses into blocks and their clauses. */
final class ClauseSplitter {
    private static final Set<String> BEFORE_STATEMENT = Term.wordSet("as explain analyze plan begin");
    private static final Set<String> BEFORE_INTO = Term.wordSet("insert replace ignore abort fail rollback merge");
    private static final Set<String> NOT_BEFORE_UPDATE =
            Term.wordSet("for do then key on before after of or grant revoke ,");
    private static final Set<String> ON_A_TABLE = Term.wordSet("index trigger policy");
    private static final Set<String> JOIN_KINDS = Term.wordSet("natural semi anti cross positional");
    private static final Set<String> JOIN_SIDES = Term.wordSet("left right full inner outer");

    private final Supplier<Block> newBlock;
    private final Dialect dialect;
    private final List<Block> blocks = new ArrayList<>();
    private Block block;
    /** The block with the statement's target, to which {@code RETURNING} belongs even after a query. */
    private Block writer;

    private Clause clause = new Clause(Kind.HEAD, "", new ArrayList<>());
    private String verb = "";

    private ClauseSplitter(Supplier<Block> newBlock, Dialect dialect) {
        this.newBlock = newBlock;
        this.dialect = dialect;
        block = newBlock.get();
        writer = block;
        blocks.add(block);
        block.clauses.add(clause);
    }

    /** There is always at least one block. */
    static List<Block> split(List<Term> terms, Supplier<Block> newBlock, Dialect dialect) {
        ClauseSplitter splitter = new ClauseSplitter(newBlock, dialect);
        splitter.take(terms);
        return splitter.blocks;
    }

    private void take(List<Term> terms) {
        int next = 0;
        while (next < terms.size()) {
            Term term = terms.get(next);
            int used = keyword(new Spot(terms, next, null));
            if (used == 0 && in(Kind.FROM) && clause.terms().isEmpty() && term.is("(") && !term.isQuery()) {
                take(term.children());
            } else if (used == 0) {
                clause.terms().add(term);
            }
            next += Math.max(1, used);
        }
    }

    /** Opens the clause that starts here, if one does, and returns the number of its keywords. */
    private int keyword(Spot spot) {
        String word = spot.term().word();
        return switch (word) {
            case "with" -> with(spot);
            case "select" -> {
                branchIf(block.has(Kind.SELECT) || block.has(Kind.TARGET));
                yield open(Kind.SELECT, word);
            }
            case "from" -> from(spot);
            case "join" -> open(Kind.FROM, joinKind(spot));
            case "," -> in(Kind.FROM) || in(Kind.ON) || in(Kind.USING) ? open(Kind.FROM, word) : 0;
            case "on" -> on(spot);
            case "using" -> using(spot);
            case "where" -> open(Kind.WHERE, word);
            case "group" -> spot.at(1).is("by") ? open(Kind.GROUP, word) + 1 : 0;
            case "order" -> spot.at(1).is("by") ? open(Kind.ORDER, word) + 1 : 0;
            case "having", "qualify", "window" -> dialect.isReserved(word) ? open(Kind.HAVING, word) : 0;
            case "limit", "offset" -> open(Kind.LIMIT, word);
            case "values" -> open(Kind.VALUES, word);
            case "set" -> block.has(Kind.TARGET) && !verb.equals("alter") ? open(Kind.SET, word) : 0;
            case "when" ->
                verb.equals("merge") && (spot.at(1).is("matched") || spot.at(2).is("matched"))
                        ? open(Kind.ACTION, word)
                        : 0;
            case "returning" -> backToWriter(Kind.RETURNING, word);
            case "update" -> spot.at(-1).isAny(NOT_BEFORE_UPDATE) ? 0 : target(word);
            case "into" -> spot.at(-1).isAny(BEFORE_INTO) ? target(spot.at(-1).is("merge") ? "merge" : "insert") : 0;
            case "table" -> spot.at(-1).is("alter") ? target("alter") : 0;
            case "copy" -> spot.index() == 0 && in(Kind.HEAD) ? target(word) : 0;
            case "union", "intersect", "except" -> {
                Block leader = block.leader;
                branchIf(true);
                block.leader = leader;
                yield open(Kind.HEAD, word) + (spot.at(1).is("all") ? 1 : 0);
            }
            default -> 0;
        };
    }

    private int with(Spot spot) {
        boolean starts =
                in(Kind.HEAD) && (clause.terms().isEmpty() || spot.at(-1).isAny(BEFORE_STATEMENT));
        branchIf(feedsInsert());
        return starts || block.clauses.isEmpty() ? open(Kind.WITH, "with") : 0;
    }

    private int from(Spot spot) {
        boolean comparison = spot.at(-1).is("distinct")
                && (spot.at(-2).is("is") || spot.at(-2).is("not"));
        if (comparison || (in(Kind.TARGET) && verb.equals("copy"))) {
            return 0;
        }
        if (spot.at(-1).is("delete")) {
            return target("delete");
        }
        branchIf(feedsInsert() || block.has(Kind.FROM));
        return open(Kind.FROM, "from");
    }

    private static String joinKind(Spot join) {
        int back = -1;
        while (back > -3 && join.at(back).isAny(JOIN_SIDES)) {
            back--;
        }
        return join.at(back).isAny(JOIN_KINDS) ? join.at(back).word() : "join";
    }

    private int on(Spot spot) {
        if (spot.at(1).is("conflict") || spot.at(1).is("duplicate")) {
            return backToWriter(Kind.ACTION, "conflict") + 1;
        }
        if (in(Kind.HEAD) && clause.terms().stream().limit(5).anyMatch(term -> term.isAny(ON_A_TABLE))) {
            return target("index");
        }
        return in(Kind.FROM) ? open(Kind.ON, "on") : 0;
    }

    private int using(Spot spot) {
        if (in(Kind.FROM) && spot.at(1).is("(")) {
            return open(Kind.USING, "using");
        }
        boolean reads = verb.equals("delete") || verb.equals("merge");
        return in(Kind.TARGET) && reads ? open(Kind.FROM, "join") : 0;
    }

    private int target(String statementVerb) {
        branchIf(!in(Kind.HEAD) && !in(Kind.WITH));
        verb = statementVerb;
        writer = block;
        return open(Kind.TARGET, verb);
    }

    private int backToWriter(Kind kind, String keyword) {
        block = writer;
        return open(kind, keyword);
    }

    private boolean feedsInsert() {
        return in(Kind.TARGET) && verb.equals("insert");
    }

    private boolean in(Kind kind) {
        return clause.kind() == kind;
    }

    private void branchIf(boolean needed) {
        if (needed) {
            block = newBlock.get();
            blocks.add(block);
        }
    }

    private int open(Kind kind, String keyword) {
        clause = new Clause(kind, keyword, new ArrayList<>());
        block.clauses.add(clause);
        return 1;
    }
}
