package dev.pintail.duckdb;

import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogAction.Kind;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.DatabaseException;
import java.util.List;

/** The menu of one catalog node. */
record DuckDbActions(DuckDbCatalog catalog, CatalogNode node) {
    private static final String DEFINITION = """
            select sql from (
                select database_name, schema_name, table_name, sql from system.main.duckdb_tables()
                union all select database_name, schema_name, view_name, sql from system.main.duckdb_views()
            ) where %s""";

    List<CatalogAction> list() throws DatabaseException {
        String name = node.sqlName();
        CatalogAction use = CatalogAction.of(Kind.RUN, "Use", () -> "use " + name);
        boolean temporary = node.path().get(0).equals(SystemTables.TEMPORARY);
        return switch (node.kind()) {
            case DATABASE ->
                temporary ? List.of() : List.of(use, CatalogAction.of(Kind.OPEN, "Export database", this::export));
            case SCHEMA ->
                temporary ? List.of() : node.name().equals("main") ? List.of(use) : List.of(use, dropSchema());
            case RELATION ->
                CatalogAction.standard(
                        catalog,
                        node,
                        CatalogAction.of(Kind.OPEN, "Describe", () -> "describe " + name),
                        CatalogAction.of(Kind.OPEN, "Summarize", () -> "summarize " + name),
                        CatalogAction.of(Kind.OPEN, "Show DDL", this::definition));
            case COLUMN -> List.of();
        };
    }

    private String export() {
        return "export database " + node.sqlName() + " to " + DuckDbDialect.literal(node.name() + "_export")
                + " (format parquet)";
    }

    /** Without a question there is no cascade, so whatever the catalog does not show makes the drop fail. */
    private CatalogAction dropSchema() throws DatabaseException {
        String drop = "drop schema " + node.sqlName();
        return catalog.children(node).isEmpty()
                ? CatalogAction.of(Kind.RUN, "Drop schema", () -> drop)
                : CatalogAction.of(Kind.RUN, "Drop schema", () -> drop + " cascade")
                        .withConfirmation("Drop the schema " + node.sqlName() + " and everything in it?");
    }

    private String definition() throws DatabaseException {
        List<List<String>> rows = catalog.system().about(node.path(), DEFINITION);
        if (rows.isEmpty()) {
            throw new DatabaseException(
                    DatabaseException.Kind.QUERY, "cannot find the definition of " + node.sqlName());
        }
        return rows.get(0).get(0);
    }
}
