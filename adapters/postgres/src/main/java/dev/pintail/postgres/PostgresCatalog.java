package dev.pintail.postgres;

import dev.pintail.postgres.driver.SystemTables;
import dev.pintail.postgres.driver.SystemTables.KeyPart;
import dev.pintail.postgres.run.PostgresDialect;
import dev.pintail.postgres.wire.TextRow;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.CatalogNode.Kind;
import dev.pintail.spi.Completion;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Key;
import dev.pintail.sql.SearchPath;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The connected database, its schemas, their relations and their columns. The system's schemas are left out. */
final class PostgresCatalog implements Catalog {
    private static final Set<String> HIDDEN = Set.of("pg_catalog", "information_schema");
    private static final Dialect DIALECT = PostgresDialect.INSTANCE;
    private static final String WORDS = """
            select 'KEYWORD', word, null from pg_catalog.pg_get_keywords()
            union all
            select 'FUNCTION', proname::text, proname || '(' || pg_catalog.pg_get_function_identity_arguments(p.oid) || ')'
            from pg_catalog.pg_proc p
            where pronamespace <> 'information_schema'::pg_catalog.regnamespace
                and not proargtypes::pg_catalog.oid[] && '{internal,cstring}'::pg_catalog.regtype[]::pg_catalog.oid[]
                and prorettype <> all('{internal,cstring}'::pg_catalog.regtype[]::pg_catalog.oid[])
                and (p.oid >= 16384 or p.oid not in (select oprcode::pg_catalog.oid from pg_catalog.pg_operator)
                    or coalesce(pg_catalog.obj_description(p.oid, 'pg_proc'), '') not like 'implementation of %')
            union all
            select 'TYPE', typname::text, (
                select 'ROW(' || pg_catalog.string_agg(pg_catalog.quote_ident(attname) || ' '
                    || pg_catalog.format_type(atttypid, atttypmod), ', ' order by attnum) || ')'
                from pg_catalog.pg_attribute where attrelid = t.typrelid and attnum > 0 and not attisdropped)
            from pg_catalog.pg_type t
            left join pg_catalog.pg_class c on c.oid = t.typrelid
            where typtype <> 'p' and typarray <> 0 and coalesce(c.relkind, 'c') = 'c'
                and typnamespace <> 'information_schema'::pg_catalog.regnamespace
            union all
            select 'SETTING', name, short_desc from pg_catalog.pg_settings""";

    private final SystemTables.Asker<DatabaseException> asker;

    private final Supplier<Optional<String>> changedSearchPath;

    PostgresCatalog(SystemTables.Asker<DatabaseException> asker, Supplier<Optional<String>> changedSearchPath) {
        this.changedSearchPath = changedSearchPath;
        this.asker = asker;
    }

    @Override
    public List<CatalogNode> roots() throws DatabaseException {
        TextRow row = asker.ask("select datname, pg_catalog.shobj_description(oid, 'pg_database')"
                        + " from pg_catalog.pg_database where datname = pg_catalog.current_database()")
                .get(0);
        return List.of(CatalogNode.of(Kind.DATABASE, List.of(row.text(0)), DIALECT.quote(row.text(0)), "database", "db")
                .withComment(row.optional(1)));
    }

    @Override
    public List<CatalogNode> children(CatalogNode parent) throws DatabaseException {
        List<String> path = parent.path();
        return switch (parent.kind()) {
            case DATABASE -> schemas(path.get(0));
            case SCHEMA -> relations(path.get(0), path.get(1));
            case RELATION -> columns(path.get(0), path.get(1), path.get(2));
            case COLUMN -> List.of();
        };
    }

    @Override
    public List<CatalogNode> all() throws DatabaseException {
        List<CatalogNode> nodes = new ArrayList<>(roots());
        String database = nodes.get(0).name();
        Set<List<String>> parents = new HashSet<>(Set.of(List.of(database)));
        for (List<CatalogNode> level :
                List.of(schemas(database), relations(database, null), columns(database, null, null))) {
            for (CatalogNode node : level) {
                // An object may have been created between two of the questions.
                if (parents.contains(node.path().subList(0, node.path().size() - 1))) {
                    nodes.add(node);
                    parents.add(node.path());
                }
            }
        }
        return nodes;
    }

    private List<CatalogNode> schemas(String database) throws DatabaseException {
        return SystemTables.schemas(asker).stream()
                .filter(schema -> !HIDDEN.contains(schema.name()))
                .map(schema -> CatalogNode.of(
                                Kind.SCHEMA,
                                List.of(database, schema.name()),
                                DIALECT.quote(schema.name()),
                                "schema",
                                "sch")
                        .withComment(schema.comment()))
                .toList();
    }

    private List<CatalogNode> relations(String database, @Nullable String schema) throws DatabaseException {
        List<CatalogNode> nodes = new ArrayList<>();
        for (SystemTables.Relation relation : SystemTables.relations(asker, schema)) {
            boolean plain = relation.type().equals("table");
            boolean temporary = plain && relation.schema().equals("pg_temp");
            String type = temporary ? "temporary table" : plain && relation.partition() ? "partition" : relation.type();
            String label = switch (type) {
                case "view" -> "v";
                case "materialized view" -> "mv";
                case "foreign table" -> "f";
                case "temporary table" -> "tmp";
                default -> "t";
            };
            String sqlName = DIALECT.quote(relation.schema()) + "." + DIALECT.quote(relation.name());
            nodes.add(CatalogNode.of(
                            Kind.RELATION, List.of(database, relation.schema(), relation.name()), sqlName, type, label)
                    .withComment(relation.comment()));
        }
        return nodes;
    }

    private List<CatalogNode> columns(String database, @Nullable String schema, @Nullable String relation)
            throws DatabaseException {
        return SystemTables.attributes(asker, schema, relation, false).stream()
                .map(column -> CatalogNode.of(
                                Kind.COLUMN,
                                List.of(database, column.schema(), column.relation(), column.name()),
                                DIALECT.quote(column.name()),
                                column.type(),
                                TypeLabels.ofName(column.family()))
                        .withNullable(column.nullable())
                        .withComment(column.comment()))
                .toList();
    }

    @Override
    public List<Key> keys(CatalogNode relation) throws DatabaseException {
        List<String> path = relation.path();
        return relation.kind() == Kind.RELATION ? keys(path.get(0), path.get(1), path.get(2)) : List.of();
    }

    /** From the last ANALYZE or VACUUM. */
    @Override
    public OptionalLong estimatedRows(CatalogNode relation) throws DatabaseException {
        String sql =
                "select reltuples::int8 from pg_catalog.pg_class where oid = pg_catalog.to_regclass($1) and reltuples > 0";
        return asker.ask(sql, relation.sqlName()).stream()
                .mapToLong(row -> Long.parseLong(row.text(0)))
                .findFirst();
    }

    @Override
    public List<Key> allKeys() throws DatabaseException {
        return keys(roots().get(0).name(), null, null);
    }

    private List<Key> keys(String database, @Nullable String schema, @Nullable String relation)
            throws DatabaseException {
        List<Key> keys = new ArrayList<>();
        for (List<KeyPart> parts : SystemTables.constraints(asker, schema, relation)) {
            KeyPart first = parts.get(0);
            List<String> path = List.of(database, first.schema(), first.relation());
            List<String> columns = parts.stream().map(KeyPart::column).toList();
            switch (first.kind()) {
                case "p" -> keys.add(Key.primary(path, columns));
                case "u" -> keys.add(Key.unique(path, columns));
                case "f" ->
                    keys.add(Key.foreign(
                            path,
                            columns,
                            List.of(
                                    database,
                                    first.referenced().get(0),
                                    first.referenced().get(1)),
                            parts.stream().map(part -> part.referenced().get(2)).toList()));
                default -> {}
            }
        }
        return keys;
    }

    /** Functions that only serve an operator, an index or a type's input and output are left out. */
    @Override
    public List<Completion> completions() throws DatabaseException {
        return asker.ask(WORDS).stream()
                .map(row -> Completion.of(Completion.Kind.valueOf(row.text(0)), row.text(1))
                        .withDetail(row.optional(2)))
                .toList();
    }

    @Override
    public List<List<String>> searchPath() throws DatabaseException {
        TextRow row = asker.ask(
                        "select pg_catalog.current_database(), current_user, pg_catalog.current_setting('search_path')")
                .get(0);
        List<List<String>> places = new ArrayList<>(List.of(List.of(row.text(0), "pg_temp")));
        for (List<String> name : SearchPath.parse(changedSearchPath.get().orElse(row.text(2)), DIALECT)) {
            places.add(List.of(row.text(0), name.get(0).equals("$user") ? row.text(1) : name.get(0)));
        }
        return places;
    }

    @Override
    public List<CatalogAction> actions(CatalogNode node) {
        return NodeActions.of(this, node, () -> Definition.of(asker, node));
    }
}
