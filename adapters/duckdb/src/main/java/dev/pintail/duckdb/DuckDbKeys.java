package dev.pintail.duckdb;

import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Key;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Primary, unique and foreign keys, in one query however many tables there are. */
final class DuckDbKeys {
    /** A row for each column of each key. DuckDB keeps names as they were typed, so they are looked up again. */
    private static final String QUERY = """
            with parts as (
                select database_name, schema_name, table_name, constraint_index, constraint_type, referenced_table,
                    generate_subscripts(constraint_column_names, 1) as place,
                    unnest(constraint_column_names) as own, unnest(referenced_column_names) as other
                from system.main.duckdb_constraints()
                where constraint_type in ('PRIMARY KEY', 'UNIQUE', 'FOREIGN KEY') and %s
            ), names as materialized (
                select database_name, schema_name, table_name, column_name from system.main.duckdb_columns()
            )
            select p.database_name, p.schema_name, p.table_name, p.constraint_index::text, p.constraint_type,
                coalesce(o.column_name, p.own), coalesce(r.table_name, p.referenced_table), coalesce(r.column_name, p.other)
            from parts p
            left join names o on o.database_name = p.database_name and o.schema_name = p.schema_name
                and o.table_name = p.table_name and lower(o.column_name) = lower(p.own)
            left join names r on r.database_name = p.database_name and r.schema_name = p.schema_name
                and lower(r.table_name) = lower(p.referenced_table) and lower(r.column_name) = lower(p.other)
            order by 1, 2, 3, p.constraint_index, p.place""";

    private DuckDbKeys() {}

    static List<Key> under(List<String> path, SystemTables system) throws DatabaseException {
        Map<List<String>, List<List<String>>> rowsByKey = new LinkedHashMap<>();
        for (List<String> row : system.about(path, QUERY)) {
            rowsByKey
                    .computeIfAbsent(row.subList(0, 5), key -> new ArrayList<>())
                    .add(row);
        }
        return rowsByKey.values().stream().map(DuckDbKeys::key).toList();
    }

    /** A foreign key never leaves its schema. */
    private static Key key(List<List<String>> rows) {
        List<String> first = rows.get(0);
        List<String> relation = first.subList(0, 3);
        List<String> columns = rows.stream().map(row -> row.get(5)).toList();
        return switch (first.get(4)) {
            case "PRIMARY KEY" -> Key.primary(relation, columns);
            case "UNIQUE" -> Key.unique(relation, columns);
            default ->
                Key.foreign(
                        relation,
                        columns,
                        List.of(first.get(0), first.get(1), first.get(6)),
                        rows.stream().map(row -> row.get(7)).toList());
        };
    }
}
