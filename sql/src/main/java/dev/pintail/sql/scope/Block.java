package dev.pintail.sql.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One {@code SELECT} or one writing statement, without its subqueries: the unit in which names have a meaning. */
public final class Block {
    /** The first {@code sources} sources of a block, as a place in it or a query inside it sees them. */
    public record View(Block block, int sources) {
        static final int ALL = Integer.MAX_VALUE;

        public List<Source> visible() {
            return block.sources.subList(0, Math.min(sources, block.sources.size()));
        }
    }

    final List<Clause> clauses = new ArrayList<>();
    final List<Source> sources = new ArrayList<>();

    @Nullable
    Cte lastCte;
    /** The branch that names the columns: the first of a set operation, or the query that parentheses hold. */
    Block leader = this;

    private final @Nullable View outer;
    private final @Nullable Spot origin;

    Block(@Nullable View outer, @Nullable Spot origin) {
        this.outer = outer;
        this.origin = origin;
    }

    /** What it sees of the block around it. */
    public @Nullable View outer() {
        return outer;
    }

    /** Where its parentheses stand in the block around it. */
    public @Nullable Spot origin() {
        return origin;
    }

    public Block leader() {
        return leader;
    }

    public View view() {
        return new View(this, View.ALL);
    }

    public List<Clause> clauses() {
        return Collections.unmodifiableList(clauses);
    }

    /** The first clause of a kind, or an empty one. */
    public Clause clause(Clause.Kind kind) {
        for (Clause clause : clauses) {
            if (clause.kind() == kind) {
                return clause;
            }
        }
        return new Clause(kind, "", List.of());
    }

    public boolean has(Clause.Kind kind) {
        return !clause(kind).keyword().isEmpty();
    }

    /** The named queries in sight, nearest first. */
    public List<Cte> ctes() {
        List<Cte> ctes = new ArrayList<>();
        for (Cte cte = lastCte; cte != null; cte = cte.earlier()) {
            ctes.add(cte);
        }
        return ctes;
    }

    public @Nullable Cte cte(String name) {
        Cte cte = lastCte;
        while (cte != null && !cte.name().equalsIgnoreCase(name)) {
            cte = cte.earlier();
        }
        return cte;
    }
}
