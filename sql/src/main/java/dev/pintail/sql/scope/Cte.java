package dev.pintail.sql.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A query named by {@code WITH}, and a link in the chain of those that a block can see. */
public final class Cte {
    private final String name;
    private final List<String> columnNames;
    private final @Nullable Cte earlier;

    @Nullable
    Block body;

    Cte(String name, List<String> columnNames, @Nullable Cte earlier) {
        this.name = name;
        this.columnNames = columnNames;
        this.earlier = earlier;
    }

    public String name() {
        return name;
    }

    /** The names given to its first columns. */
    public List<String> columnNames() {
        return columnNames;
    }

    public @Nullable Block body() {
        return body;
    }

    @Nullable
    Cte earlier() {
        return earlier;
    }
}
