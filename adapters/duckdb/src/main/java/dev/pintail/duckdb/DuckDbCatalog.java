package dev.pintail.duckdb;

import static dev.pintail.duckdb.SystemTables.TEMPORARY;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.CatalogNode.Kind;
import dev.pintail.spi.Completer;
import dev.pintail.spi.Completion;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Databases, schemas, relations and columns from DuckDB's system functions. */
record DuckDbCatalog(SystemTables system, DuckDbSearchPath places) implements Catalog {
    private static final String VISIBLE = "%s and schema_name not in ('information_schema', 'pg_catalog')";

    @Override
    public List<CatalogNode> roots() throws DatabaseException {
        List<CatalogNode> roots = new ArrayList<>(level(Kind.DATABASE, List.of()));
        if (!level(Kind.RELATION, List.of(TEMPORARY)).isEmpty()) {
            roots.add(node(Kind.DATABASE, List.of(TEMPORARY, "DATABASE", "")));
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
    public List<Key> keys(CatalogNode relation) throws DatabaseException {
        return relation.kind() == Kind.RELATION ? DuckDbKeys.under(relation.path(), system) : List.of();
    }

    @Override
    public List<Key> allKeys() throws DatabaseException {
        List<Key> keys = new ArrayList<>(DuckDbKeys.under(List.of(), system));
        keys.addAll(DuckDbKeys.under(List.of(TEMPORARY), system));
        return keys;
    }

    /** The planner's estimate, which it also has for a view of a file. */
    @Override
    public OptionalLong estimatedRows(CatalogNode relation) throws DatabaseException {
        for (List<String> plan : system.rows("explain (format json) from " + relation.sqlName())) {
            Matcher estimate = Pattern.compile("\"Estimated Cardinality\": \"(\\d{1,18})\"")
                    .matcher(plan.get(1));
            if (estimate.find()) {
                return OptionalLong.of(Long.parseLong(estimate.group(1)));
            }
        }
        return OptionalLong.empty();
    }

    @Override
    public List<Completion> completions() throws DatabaseException {
        return DuckDbWords.read(system);
    }

    @Override
    public List<List<String>> searchPath() throws DatabaseException {
        return places.read();
    }

    @Override
    public List<CatalogNode> columnsOf(String source) throws DatabaseException {
        return DuckDbSources.columns(source, system);
    }

    @Override
    public List<Completer> completers() throws DatabaseException {
        return List.of(DuckDbWords.extensions(system));
    }

    @Override
    public List<CatalogAction> actions(CatalogNode node) throws DatabaseException {
        return new DuckDbActions(this, node).list();
    }

    /** The nodes of one kind whose path starts with {@code under}. */
    private List<CatalogNode> level(Kind kind, List<String> under) throws DatabaseException {
        return system.about(under, query(kind)).stream()
                .map(row -> node(kind, row))
                .toList();
    }

    /** Each row is a node's path, its type and its comment. A column's ends in whether it is nullable. */
    private static String query(Kind kind) {
        return switch (kind) {
            case DATABASE ->
                "select database_name, 'DATABASE', comment from system.main.duckdb_databases()"
                        + " where not internal and %s order by lower(database_name)";
            case SCHEMA ->
                "select database_name, schema_name, 'SCHEMA', comment from system.main.duckdb_schemas() where "
                        + VISIBLE + " order by 1, lower(schema_name)";
            case RELATION ->
                "from (select database_name, schema_name, table_name, if(temporary, 'TEMPORARY TABLE', 'TABLE'), comment"
                        + " from system.main.duckdb_tables() union all"
                        + " select database_name, schema_name, view_name, 'VIEW', comment"
                        + " from system.main.duckdb_views() where not internal) where " + VISIBLE
                        + " order by 1, 2, lower(table_name)";
            case COLUMN ->
                "select database_name, schema_name, table_name, column_name, data_type, comment,"
                        + " if(is_nullable, 'YES', 'NO') from system.main.duckdb_columns() where not internal and "
                        + VISIBLE + " order by 1, 2, 3, column_index";
        };
    }

    private static CatalogNode node(Kind kind, List<String> row) {
        if (kind == Kind.COLUMN) {
            return column(row.subList(0, 4), row.get(4), row.get(6)).withComment(row.get(5));
        }
        List<String> path = row.subList(0, row.size() - 2);
        String type = row.get(path.size());
        String label = switch (type) {
            case "DATABASE" -> "db";
            case "SCHEMA" -> "sch";
            case "VIEW" -> "v";
            case "TABLE" -> "t";
            default -> "tmp";
        };
        return CatalogNode.of(kind, path, DuckDbDialect.qualified(path), type, label)
                .withComment(row.get(row.size() - 1));
    }

    /** {@code nullable} is YES or NO. */
    static CatalogNode column(List<String> path, String type, String nullable) {
        String sqlName = DuckDbDialect.name(path.get(path.size() - 1));
        return CatalogNode.of(Kind.COLUMN, path, sqlName, type, TypeLabels.ofTypeName(type))
                .withNullable(nullable.equals("YES"));
    }
}
