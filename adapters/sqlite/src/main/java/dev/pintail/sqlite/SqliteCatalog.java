package dev.pintail.sqlite;

import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Completion;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Key;
import dev.pintail.sqlite.schema.DefinitionComments;
import dev.pintail.sqlite.schema.SystemTables;
import dev.pintail.sqlite.schema.SystemTables.Relation;
import dev.pintail.sqlite.syntax.SqliteDialect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.AdbcException;

/** Databases, their relations and their columns. SQLite has no schemas. */
final class SqliteCatalog implements Catalog {
    private static final List<String> TYPES = List.of("any", "blob", "integer", "numeric", "real", "text");

    private final UserConnection connection;

    SqliteCatalog(UserConnection connection) {
        this.connection = connection;
    }

    @Override
    public List<CatalogNode> roots() {
        return connection.databases().stream()
                .map(database -> CatalogNode.of(
                        CatalogNode.Kind.DATABASE,
                        List.of(database.name()),
                        SqliteDialect.name(database.name()),
                        "DATABASE",
                        "db"))
                .toList();
    }

    @Override
    public List<CatalogNode> children(CatalogNode parent) throws DatabaseException {
        String database = parent.path().get(0);
        return switch (parent.kind()) {
            case DATABASE ->
                connection.inspect(database, system -> system.relations(database)).stream()
                        .map(SqliteCatalog::node)
                        .toList();
            case RELATION ->
                connection.inspect(database, system -> {
                    Optional<Relation> relation = system.relation(database, parent.name());
                    return relation.isEmpty() ? List.of() : nodes(relation.get(), system.columns(relation.get()));
                });
            case SCHEMA, COLUMN -> List.of();
        };
    }

    @Override
    public List<CatalogNode> all() throws DatabaseException {
        List<CatalogNode> all = new ArrayList<>();
        for (CatalogNode database : roots()) {
            all.add(database);
            all.addAll(connection.inspect(database.name(), system -> {
                List<CatalogNode> nodes = new ArrayList<>();
                for (Relation relation : system.relations(database.name())) {
                    nodes.add(node(relation));
                    nodes.addAll(nodes(relation, system.columnsIfReadable(relation)));
                }
                return nodes;
            }));
        }
        return all;
    }

    private static CatalogNode node(Relation relation) {
        boolean view = relation.type().equals("view");
        boolean temporary = relation.database().equals("temp");
        return CatalogNode.of(
                        CatalogNode.Kind.RELATION,
                        List.of(relation.database(), relation.name()),
                        SqliteDialect.name(relation.database()) + "." + SqliteDialect.name(relation.name()),
                        view ? "VIEW" : temporary ? "TEMPORARY TABLE" : "TABLE",
                        view ? "v" : temporary ? "tmp" : "t")
                .withComment(DefinitionComments.of(relation).ofTable());
    }

    private static List<CatalogNode> nodes(Relation relation, List<Column> columns) {
        return columns.stream()
                .map(column -> column(
                                List.of(relation.database(), relation.name(), column.name()),
                                Objects.requireNonNullElse(column.typeName(), ""))
                        .withNullable(Objects.requireNonNullElse(column.nullable(), true))
                        .withComment(column.remarks()))
                .toList();
    }

    /** A column that declares no type is ANY. */
    static CatalogNode column(List<String> path, String declaredType) {
        return CatalogNode.of(
                CatalogNode.Kind.COLUMN,
                path,
                SqliteDialect.name(path.get(path.size() - 1)),
                declaredType.isEmpty() ? "ANY" : declaredType,
                TypeLabels.ofDeclared(declaredType));
    }

    @Override
    public List<Key> keys(CatalogNode node) throws DatabaseException {
        String database = node.path().get(0);
        return connection.inspect(
                database,
                system -> keys(
                        system, system.relation(database, node.name()).stream().toList()));
    }

    @Override
    public OptionalLong estimatedRows(CatalogNode node) throws DatabaseException {
        return node.type().equals("VIEW")
                ? OptionalLong.empty()
                : connection.inspect(node.path().get(0), system -> system.spanOfRowIds(node.sqlName()));
    }

    @Override
    public List<Key> allKeys() throws DatabaseException {
        List<Key> keys = new ArrayList<>();
        for (CatalogNode database : roots()) {
            keys.addAll(connection.inspect(database.name(), system -> keys(system, system.relations(database.name()))));
        }
        return keys;
    }

    private static List<Key> keys(SystemTables system, List<Relation> relations) throws AdbcException {
        List<Key> keys = new ArrayList<>();
        for (Relation relation : relations) {
            List<String> path = List.of(relation.database(), relation.name());
            for (Constraint key : system.keys(relation)) {
                keys.add(
                        switch (key.type()) {
                            case "PRIMARY KEY" -> Key.primary(path, key.columns());
                            case "UNIQUE" -> Key.unique(path, key.columns());
                            default ->
                                Key.foreign(
                                        path,
                                        key.columns(),
                                        List.of(
                                                relation.database(),
                                                key.references().get(0).table()),
                                        key.references().stream()
                                                .map(Constraint.Reference::column)
                                                .toList());
                        });
            }
        }
        return keys;
    }

    @Override
    public List<Completion> completions() throws DatabaseException {
        return connection.inspect("main", system -> {
            List<Completion> words = new ArrayList<>();
            for (List<String> function : system.functions()) {
                words.add(Completion.of(Completion.Kind.FUNCTION, function.get(0))
                        .withDetail(signature(function.get(0), Integer.parseInt(function.get(1)))));
            }
            system.pragmas().forEach(name -> words.add(Completion.of(Completion.Kind.PRAGMA, name)));
            TYPES.forEach(name -> words.add(Completion.of(Completion.Kind.TYPE, name)));
            return words;
        });
    }

    /** Temporary objects hide the main database's, and those hide the attached ones'. */
    @Override
    public List<List<String>> searchPath() {
        return roots().stream()
                .sorted(Comparator.comparing(database -> !database.name().equals("temp")))
                .map(CatalogNode::path)
                .toList();
    }

    /** SQLite knows only how many arguments a function takes. */
    private static String signature(String name, int arguments) {
        return IntStream.rangeClosed(1, arguments)
                .mapToObj(n -> arguments == 1 ? "x" : "x" + n)
                .collect(Collectors.joining(", ", name + (arguments < 0 ? "(..." : "("), ")"));
    }

    @Override
    public List<CatalogAction> actions(CatalogNode node) {
        if (node.kind() != CatalogNode.Kind.RELATION) {
            return List.of();
        }
        String database = node.path().get(0);
        String arguments = SqliteDialect.literal(node.name()) + ", " + SqliteDialect.literal(database);
        return CatalogAction.standard(
                this,
                node,
                CatalogAction.of(
                        CatalogAction.Kind.OPEN,
                        "Describe",
                        () -> "select *\nfrom pragma_table_xinfo(" + arguments + ")"),
                CatalogAction.of(
                        CatalogAction.Kind.OPEN,
                        "Show DDL",
                        () -> String.join(
                                        ";\n\n",
                                        connection.<List<String>>inspect(
                                                database, system -> system.definition(database, node.name())))
                                + ";"));
    }
}
