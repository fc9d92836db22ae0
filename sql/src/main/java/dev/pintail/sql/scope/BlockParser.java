package dev.pintail.sql.scope;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.scope.Block.View;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the blocks of a statement at every depth, their sources and named queries, and the cursor among them. */
final class BlockParser {
    static final Set<String> AFTER_QUERY = Term.wordSet("union intersect except order limit offset");

    private final String text;
    private final Dialect dialect;
    private final List<Term> statement;
    private @Nullable Position found;

    private BlockParser(String text, Dialect dialect, List<Term> statement) {
        this.text = text;
        this.dialect = dialect;
        this.statement = statement;
    }

    static @Nullable Position find(List<Term> statement, String text, Dialect dialect) {
        BlockParser parser = new BlockParser(text, dialect, statement);
        parser.query(statement, null, null, null);
        return parser.found;
    }

    /** Returns the first block. */
    private Block query(List<Term> terms, @Nullable View outer, @Nullable Spot origin, @Nullable Cte inherited) {
        List<Block> blocks = ClauseSplitter.split(terms, () -> new Block(outer, origin), dialect);
        Cte ctes = inherited;
        for (Block block : blocks) {
            block.lastCte = ctes;
            for (int i = 0; i < block.clauses.size(); i++) {
                read(block, block.clauses.get(i), block.clauses.get(Math.min(i + 1, block.clauses.size() - 1)));
            }
            ctes = block.lastCte;
        }
        return blocks.get(0);
    }

    private void read(Block block, Clause clause, Clause next) {
        View soFar = new View(block, block.sources.size());
        switch (clause.kind()) {
            case WITH -> {
                scan(clause, new View(block, 0), false);
                name(block, clause);
            }
            case FROM, TARGET -> {
                Spot head = clause.relation();
                boolean derived = head.term().isQuery();
                scan(clause, clause.kind() == Clause.Kind.FROM ? soFar : block.view(), !derived);
                Block subquery =
                        derived ? subquery(head, head.at(-1).is("lateral") ? soFar : new View(block, 0)) : null;
                Source source = Source.of(clause, next, subquery, text, dialect);
                if (source != null) {
                    block.sources.add(source);
                }
            }
            case ON, USING -> scan(clause, soFar, true);
            case VALUES ->
                scan(
                        clause,
                        block.clause(Clause.Kind.TARGET).keyword().equals("merge") ? soFar : new View(block, 0),
                        true);
            default -> scan(clause, block.view(), true);
        }
    }

    /** A subquery that holds the cursor is read after its clause, and so has the last word. */
    private void scan(Clause clause, View view, boolean subqueries) {
        Spot.walk(clause.terms(), false, spot -> {
            if (spot.term().kind() == Term.Kind.CURSOR) {
                found = new Position(statement, view, clause, spot);
            } else if (subqueries && spot.term().isQuery()) {
                Block inner = subquery(spot, view);
                if (clause.kind() == Clause.Kind.HEAD && clause.keyword().isEmpty()) {
                    view.block().leader = inner.leader;
                }
            }
        });
    }

    private Block subquery(Spot group, View outer) {
        return query(group.term().children(), outer, group, outer.block().lastCte);
    }

    private void name(Block block, Clause with) {
        boolean recursive = with.relation().term().is("recursive");
        for (List<Term> item :
                Term.items(with.terms().subList(recursive ? 1 : 0, with.terms().size()))) {
            Spot name = new Spot(item, 0, null);
            List<String> columns = name.at(1).isQuery() ? List.of() : name.at(1).listedNames();
            Cte cte = new Cte(name.term().name(), columns, block.lastCte);
            block.lastCte = recursive ? cte : block.lastCte;
            Spot.walk(item, false, spot -> {
                if (spot.term().isQuery()) {
                    cte.body = subquery(spot, new View(block, 0));
                }
            });
            block.lastCte = cte;
        }
    }
}
