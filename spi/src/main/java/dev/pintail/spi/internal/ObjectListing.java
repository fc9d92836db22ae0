package dev.pintail.spi.internal;

import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.adbc.metadata.DbSchema;
import dev.pintail.adbc.metadata.Table;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.CatalogNode.Kind;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Key;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One answer to ADBC's GetObjects as keys, and as nodes that each come after their parent. */
final class ObjectListing {
    private static final Set<String> HIDDEN_SCHEMAS = Set.of("information_schema", "pg_catalog");

    final List<CatalogNode> nodes = new ArrayList<>();
    final List<Table> tables = new ArrayList<>();
    boolean unnamedCatalog;
    boolean unnamedSchema;
    private final Dialect dialect;

    ObjectListing(Dialect dialect) {
        this.dialect = dialect;
    }

    void add(dev.pintail.adbc.metadata.Catalog catalog) {
        List<String> path = extended(List.of(), catalog.name());
        if (path.isEmpty()) {
            unnamedCatalog = true;
        } else {
            nodes.add(qualified(Kind.DATABASE, path, "DATABASE", "db"));
        }
        catalog.dbSchemas().forEach(schema -> add(path, schema));
    }

    private void add(List<String> parent, DbSchema schema) {
        List<String> path = extended(parent, schema.name());
        if (path.equals(parent)) {
            unnamedSchema = true;
        } else if (HIDDEN_SCHEMAS.contains(path.get(path.size() - 1).toLowerCase(Locale.ROOT))) {
            return;
        } else {
            nodes.add(qualified(Kind.SCHEMA, path, "SCHEMA", "sch"));
        }
        schema.tables().forEach(this::add);
    }

    private void add(Table table) {
        String type = table.type().toUpperCase(Locale.ROOT);
        if (type.equals("INDEX") || type.equals("TRIGGER")) {
            return;
        }
        tables.add(table);
        List<String> path = pathOf(table);
        nodes.add(qualified(Kind.RELATION, path, type, SqlTypeLabels.ofRelation(type)));
        List<Column> columns = new ArrayList<>(table.columns());
        columns.sort(Comparator.comparing(column -> Objects.requireNonNullElse(column.position(), 0)));
        for (Column column : columns) {
            String typeName = Objects.requireNonNullElse(column.typeName(), "");
            List<String> columnPath = new ArrayList<>(path);
            columnPath.add(column.name());
            CatalogNode node = CatalogNode.of(
                            Kind.COLUMN,
                            columnPath,
                            dialect.quote(column.name()),
                            typeName,
                            SqlTypeLabels.ofColumn(typeName))
                    .withComment(column.remarks());
            Boolean nullable = column.nullable();
            nodes.add(nullable == null ? node : node.withNullable(nullable));
        }
    }

    private CatalogNode qualified(Kind kind, List<String> path, String type, String label) {
        return CatalogNode.of(
                kind, path, String.join(".", path.stream().map(dialect::quote).toList()), type, label);
    }

    List<CatalogNode> childrenOf(List<String> parent) {
        return nodes.stream()
                .filter(node -> node.path().subList(0, node.path().size() - 1).equals(parent))
                .toList();
    }

    /** A foreign key is left out if the driver does not name every column that it refers to. */
    static List<Key> keysOf(Table table) {
        List<Key> keys = new ArrayList<>();
        for (Constraint constraint : table.constraints()) {
            List<String> columns = constraint.columns();
            List<String> referenced = constraint.references().stream()
                    .map(Constraint.Reference::column)
                    .filter(name -> !name.isEmpty())
                    .toList();
            String type = columns.isEmpty() ? "" : constraint.type().toUpperCase(Locale.ROOT);
            if (type.equals("PRIMARY KEY")) {
                keys.add(Key.primary(pathOf(table), columns));
            } else if (type.equals("UNIQUE")) {
                keys.add(Key.unique(pathOf(table), columns));
            } else if (type.equals("FOREIGN KEY") && referenced.size() == columns.size()) {
                keys.add(Key.foreign(
                        pathOf(table),
                        columns,
                        referencedPath(constraint.references().get(0), table),
                        referenced));
            }
        }
        return keys;
    }

    /** What a reference leaves out is the same as for the table that holds it. */
    private static List<String> referencedPath(Constraint.Reference reference, Table holder) {
        List<String> catalog = extended(List.of(), nameOr(reference.catalog(), holder.catalog()));
        return extended(extended(catalog, nameOr(reference.dbSchema(), holder.dbSchema())), reference.table());
    }

    private static @Nullable String nameOr(@Nullable String name, @Nullable String otherwise) {
        return name == null || name.isEmpty() ? otherwise : name;
    }

    static List<String> pathOf(Table table) {
        return extended(extended(extended(List.of(), table.catalog()), table.dbSchema()), table.name());
    }

    static List<String> extended(List<String> path, @Nullable String name) {
        List<String> longer = new ArrayList<>(path);
        if (name != null && !name.isEmpty()) {
            longer.add(name);
        }
        return longer;
    }
}
