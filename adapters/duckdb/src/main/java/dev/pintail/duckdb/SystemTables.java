package dev.pintail.duckdb;

import dev.pintail.spi.DatabaseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Asks DuckDB's system functions, on whichever connection can see the objects in question. Every column is text. */
final class SystemTables {
    /** A connection that answers queries of text columns. */
    @FunctionalInterface
    interface Source {
        List<List<String>> rows(String sql) throws DatabaseException;
    }

    static final String TEMPORARY = "temp";

    private static final List<String> PATH_COLUMNS = List.of("database_name", "schema_name", "table_name");
    private static final String SHARED_DATABASES =
            "database_name not in ('system', 'temp') and not starts_with(database_name, '__ducklake_metadata_')";

    private final Source shared;
    private final Function<String, Optional<List<List<String>>>> temporary;
    private final Map<String, List<List<String>>> lastTemporaryAnswers = new ConcurrentHashMap<>();

    /** Where {@code temporary} has no answer at the moment, its last one to that query serves. */
    SystemTables(Source shared, Function<String, Optional<List<List<String>>>> temporary) {
        this.shared = shared;
        this.temporary = temporary;
    }

    List<List<String>> rows(String sql) throws DatabaseException {
        return shared.rows(sql);
    }

    /**
     * The rows about the objects whose path starts with {@code under}. An empty path leaves out the temporary ones.
     *
     * @param template a query with {@code %s} for a condition on database_name, schema_name and table_name
     */
    List<List<String>> about(List<String> under, String template) throws DatabaseException {
        boolean inTemporary = !under.isEmpty() && under.get(0).equals(TEMPORARY);
        StringBuilder filter = new StringBuilder(inTemporary ? "true" : SHARED_DATABASES);
        for (int i = 0; i < under.size(); i++) {
            filter.append(" and " + PATH_COLUMNS.get(i) + " = " + DuckDbDialect.literal(under.get(i)));
        }
        String sql = template.replace("%s", filter);
        if (!inTemporary) {
            return shared.rows(sql);
        }
        temporary.apply(sql).ifPresent(rows -> lastTemporaryAnswers.put(sql, rows));
        return lastTemporaryAnswers.getOrDefault(sql, List.of());
    }
}
