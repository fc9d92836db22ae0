package dev.pintail.duckdb;

import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.SearchPath;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Where the user's connection looks for bare names. Only it knows, so its last answer serves while it is busy. */
final class DuckDbSearchPath {
    private static final Set<String> CHANGING = Set.of("use", "set", "reset", "pragma");
    private static final String QUESTION = "select system.main.current_database(), system.main.current_schema(),"
            + " system.main.current_setting('search_path')";

    private final Function<String, Optional<List<List<String>>>> whenIdle;
    private final SystemTables.Source shared;
    private volatile boolean stale = true;
    private List<List<String>> answer = List.of();

    DuckDbSearchPath(Function<String, Optional<List<List<String>>>> whenIdle, SystemTables.Source shared) {
        this.whenIdle = whenIdle;
        this.shared = shared;
    }

    /** After a statement that starts with {@code verb}. */
    void ran(String verb) {
        if (CHANGING.contains(verb)) {
            stale = true;
        }
    }

    synchronized List<List<String>> read() throws DatabaseException {
        if (stale) {
            stale = false;
            whenIdle.apply(QUESTION).ifPresentOrElse(rows -> answer = rows, () -> stale = true);
        }
        List<String> row = (answer.isEmpty() ? shared.rows(QUESTION) : answer).get(0);
        Set<List<String>> places =
                new LinkedHashSet<>(List.of(List.of(SystemTables.TEMPORARY, "main"), row.subList(0, 2)));
        for (List<String> name : SearchPath.parse(row.get(2), DuckDbDialect.INSTANCE)) {
            places.add(name.size() == 1 ? List.of(row.get(0), name.get(0)) : name);
        }
        places.add(List.of(row.get(0), "main"));
        return List.copyOf(places);
    }
}
