package dev.pintail.duckdb;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.CatalogNode.Kind;
import dev.pintail.spi.Completion;
import dev.pintail.spi.DatabaseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Databases, schemas, relations and columns from DuckDB's system functions. */
final class DuckDbCatalog implements Catalog {
    /** A connection that answers queries of text columns. */
    @FunctionalInterface
    interface Source {
        List<List<String>> rows(String sql) throws DatabaseException;
    }

    private static final String TEMPORARY = "temp";
    private static final List<String> PATH_COLUMNS = List.of("database_name", "schema_name", "table_name");

    private final Source shared;
    private final Function<String, Optional<List<List<String>>>> temporary;
    private final Map<String, List<List<String>>> lastTemporaryAnswers = new ConcurrentHashMap<>();

    /** Where {@code temporary} has no answer at the moment, its last one to that query serves. */
    DuckDbCatalog(Source shared, Function<String, Optional<List<List<String>>>> temporary) {
        this.shared = shared;
        this.temporary = temporary;
    }

    @Override
    public List<CatalogNode> roots() throws DatabaseException {
        List<CatalogNode> roots = new ArrayList<>(level(Kind.DATABASE, List.of()));
        if (!level(Kind.RELATION, List.of(TEMPORARY)).isEmpty()) {
            roots.add(node(Kind.DATABASE, List.of(TEMPORARY, "DATABASE")));
        }
        return roots;
    }

    @Override
    public List<CatalogNode> children(CatalogNode parent) throws DatabaseException {
        return switch (parent.kind()) {
            case DATABASE -> level(Kind.SCHEMA, parent.path());
            case SCHEMA -> level(Kind.RELATION, parent.path());
            case RELATION -> level(Kind.COLUMN, parent.path());
            case COLUMN -> List.of();
        };
    }

    @Override
    public List<CatalogNode> all() throws DatabaseException {
        List<CatalogNode> nodes = roots();
        boolean anyTemporary = nodes.stream().anyMatch(root -> root.name().equals(TEMPORARY));
        for (Kind kind : List.of(Kind.SCHEMA, Kind.RELATION, Kind.COLUMN)) {
            nodes.addAll(level(kind, List.of()));
            nodes.addAll(anyTemporary ? level(kind, List.of(TEMPORARY)) : List.of());
        }
        return nodes;
    }

    @Override
    public List<Completion> completions() throws DatabaseException {
        return shared
                .rows("select distinct function_name from system.main.duckdb_functions()"
                        + " where function_type <> 'pragma' and schema_name <> 'pg_catalog'"
                        + " and regexp_full_match(function_name, '[A-Za-z]\\w*')"
                        + " and not starts_with(function_name, 'icu_collate_') order by 1")
                .stream()
                .map(row -> Completion.of(Completion.Kind.FUNCTION, row.get(0)))
                .toList();
    }

    /** The nodes of one kind whose path starts with {@code under}. */
    private List<CatalogNode> level(Kind kind, List<String> under) throws DatabaseException {
        boolean inTemporary = !under.isEmpty() && under.get(0).equals(TEMPORARY);
        StringBuilder filter = new StringBuilder(inTemporary ? "true" : "database_name not in ('system', 'temp')");
        for (int i = 0; i < under.size(); i++) {
            filter.append(" and ")
                    .append(PATH_COLUMNS.get(i))
                    .append(" = ")
                    .append(DuckDbDialect.literal(under.get(i)));
        }
        String sql = query(kind, filter.toString());
        if (inTemporary) {
            temporary.apply(sql).ifPresent(rows -> lastTemporaryAnswers.put(sql, rows));
        }
        List<List<String>> rows = inTemporary ? lastTemporaryAnswers.getOrDefault(sql, List.of()) : shared.rows(sql);
        return rows.stream().map(row -> node(kind, row)).toList();
    }

    /** Each row is a node's path and then its type; a column's ends in whether it is nullable. */
    private static String query(Kind kind, String filter) {
        String visible = filter + " and schema_name not in ('information_schema', 'pg_catalog')";
        return switch (kind) {
            case DATABASE ->
                "select database_name, 'DATABASE' from system.main.duckdb_databases() where not internal and " + filter
                        + " order by lower(database_name)";
            case SCHEMA ->
                "select database_name, schema_name, 'SCHEMA' from system.main.duckdb_schemas() where " + visible
                        + " order by 1, lower(schema_name)";
            case RELATION ->
                "from (select database_name, schema_name, table_name, if(temporary, 'TEMPORARY TABLE', 'TABLE')"
                        + " from system.main.duckdb_tables() union all select database_name, schema_name, view_name, 'VIEW'"
                        + " from system.main.duckdb_views() where not internal) where " + visible
                        + " order by 1, 2, lower(table_name)";
            case COLUMN ->
                "select database_name, schema_name, table_name, column_name, data_type, if(is_nullable, 'YES', 'NO')"
                        + " from system.main.duckdb_columns() where not internal and " + visible
                        + " order by 1, 2, 3, column_index";
        };
    }

    private static CatalogNode node(Kind kind, List<String> row) {
        int last = row.size() - 1;
        if (kind == Kind.COLUMN) {
            return column(row.subList(0, last - 1), row.get(last - 1), row.get(last));
        }
        List<String> path = row.subList(0, last);
        String type = row.get(last);
        String label = switch (type) {
            case "DATABASE" -> "db";
            case "SCHEMA" -> "sch";
            case "VIEW" -> "v";
            case "TABLE" -> "t";
            default -> "tmp";
        };
        return CatalogNode.of(
                kind,
                path,
                String.join(".", path.stream().map(DuckDbDialect::name).toList()),
                type,
                label);
    }

    /** {@code nullable} is YES or NO. */
    static CatalogNode column(List<String> path, String type, String nullable) {
        String sqlName = DuckDbDialect.name(path.get(path.size() - 1));
        return CatalogNode.of(Kind.COLUMN, path, sqlName, type, TypeLabels.ofTypeName(type))
                .withNullable(nullable.equals("YES"));
    }
}
