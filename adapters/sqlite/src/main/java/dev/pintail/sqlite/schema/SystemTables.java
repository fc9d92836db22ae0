package dev.pintail.sqlite.schema;

import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.sqlite.engine.Engine;
import dev.pintail.sqlite.engine.Prepared;
import dev.pintail.sqlite.syntax.SqliteDialect;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;

/** The databases of a connection, and their relations, columns and keys. An instance serves one question. */
public final class SystemTables {
    /** Work on the system tables, which are on loan for the call. */
    @FunctionalInterface
    public interface Question<T> {
        T ask(SystemTables system) throws AdbcException;
    }

    /** An attached database. Its file is "" if it is in memory or temporary. */
    public record Database(String name, String file) {}

    /** A {@code table} or a {@code view}, with the statement that made it. */
    public record Relation(String database, String name, String type, String sql) {}

    /** A row of {@code table_xinfo}. {@code key} is the place in the primary key, from 1, or 0. */
    private record Definition(String name, String type, boolean notNull, String fallback, long key, long hidden) {
        Definition(Prepared row) {
            this(row.text(1), row.text(2), row.integer(3) != 0, row.text(4), row.integer(5), row.integer(6));
        }
    }

    /** What keys need of a {@link Definition}. */
    private record KeyPart(String name, long key, boolean hidden) {
        KeyPart(Prepared row) {
            this(row.text(1), row.integer(5), row.integer(6) == 1);
        }
    }

    private final Engine engine;
    private final Map<Relation, List<KeyPart>> keyParts = new HashMap<>();
    private final Map<String, Map<String, Relation>> relationsByName = new HashMap<>();

    public SystemTables(Engine engine) {
        this.engine = engine;
    }

    /** In the order of attaching. {@code temp} is among them only while it holds something. */
    public List<Database> databases() throws AdbcException {
        List<Database> databases = new ArrayList<>();
        for (List<String> row : engine.query("pragma database_list")) {
            if (!row.get(1).equals("temp") || !relations("temp").isEmpty()) {
                databases.add(new Database(row.get(1), row.get(2)));
            }
        }
        return databases;
    }

    /** By name, without SQLite's own. */
    public List<Relation> relations(String database) throws AdbcException {
        return relations(database, " order by name collate nocase");
    }

    public Optional<Relation> relation(String database, String name) throws AdbcException {
        return relations(database, " and name = ? collate nocase", name).stream()
                .findAny();
    }

    private List<Relation> relations(String database, String clause, String... parameters) throws AdbcException {
        String sql = "select name, type, sql from " + SqliteDialect.name(database) + ".sqlite_schema"
                + " where type in ('table', 'view') and name not like 'sqlite\\_%' escape '\\'";
        return engine.query(sql + clause, parameters).stream()
                .map(row -> new Relation(database, row.get(0), row.get(1), row.get(2)))
                .toList();
    }

    /** A table has at most this many rows. Absent for one without row ids. */
    public OptionalLong spanOfRowIds(String sqlName) {
        try {
            String sql =
                    "select cast(ifnull((select max(rowid) from %1$s) - (select min(rowid) from %1$s) + 1, 0) as integer)";
            return OptionalLong.of(
                    Long.parseLong(engine.query(sql.formatted(sqlName)).get(0).get(0)));
        } catch (AdbcException withoutRowIds) {
            return OptionalLong.empty();
        }
    }

    /** The statements that make a relation with its indexes and triggers. */
    public List<String> definition(String database, String name) throws AdbcException {
        String sql =
                "select sql from " + SqliteDialect.name(database) + ".sqlite_schema where tbl_name = ? collate nocase"
                        + " and sql is not null order by type not in ('table', 'view'), type, name";
        return engine.query(sql, name).stream().map(row -> row.get(0)).toList();
    }

    private List<List<String>> pragma(String name, Relation relation, String argument) throws AdbcException {
        return engine.query(pragmaText(name, relation, argument));
    }

    private static String pragmaText(String name, Relation relation, String argument) {
        return "pragma " + SqliteDialect.name(relation.database) + "." + name + "(" + SqliteDialect.literal(argument)
                + ")";
    }

    /** In table order, as {@code select *} gives them. It fails for a view whose tables have gone. */
    public List<Column> columns(Relation relation) throws AdbcException {
        DefinitionComments comments = DefinitionComments.of(relation);
        List<Definition> rows = engine.read(pragmaText("table_xinfo", relation, relation.name), Definition::new);
        boolean singleKey = rows.stream().filter(row -> row.key != 0).count() == 1;
        List<Column> columns = new ArrayList<>();
        for (Definition row : rows) {
            String type = row.type;
            boolean rowid = singleKey && row.key == 1 && !hasKeyIndex(relation);
            if (row.hidden != 1) {
                columns.add(new Column(
                        row.name,
                        columns.size() + 1,
                        comments.ofColumn(row.name),
                        jdbcType(type),
                        type,
                        null,
                        null,
                        null,
                        !row.notNull && !rowid,
                        row.fallback.isEmpty() ? null : row.fallback,
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        rowid,
                        row.hidden != 0));
            }
        }
        return columns;
    }

    /** None for a broken view or a virtual table whose module is missing, so that one does not hide all the others. */
    public List<Column> columnsIfReadable(Relation relation) throws AdbcException {
        try {
            return columns(relation);
        } catch (AdbcException e) {
            return noneIfUnreadable(e);
        }
    }

    private static <T> List<T> noneIfUnreadable(AdbcException failure) throws AdbcException {
        if (failure.getStatus() != AdbcStatusCode.NOT_FOUND && failure.getStatus() != AdbcStatusCode.INVALID_ARGUMENT) {
            throw failure;
        }
        return List.of();
    }

    /** A primary key with no index is the rowid, which is never null. */
    private boolean hasKeyIndex(Relation relation) throws AdbcException {
        return pragma("index_list", relation, relation.name).stream()
                .anyMatch(row -> row.get(3).equals("pk"));
    }

    private static int jdbcType(String declaredType) {
        return switch (Affinity.of(declaredType)) {
            case INTEGER -> Types.BIGINT;
            case REAL -> Types.DOUBLE;
            case TEXT -> Types.VARCHAR;
            case NUMERIC -> Types.NUMERIC;
            case BLOB -> declaredType.isEmpty() ? Types.OTHER : Types.VARBINARY;
        };
    }

    /** The primary key, the unique indexes that cover whole columns of all rows, and the foreign keys. */
    public List<Constraint> keys(Relation relation) throws AdbcException {
        if (!relation.type.equals("table") || relation.sql.startsWith("CREATE VIRTUAL")) {
            return List.of();
        }
        List<Constraint> keys = new ArrayList<>();
        List<String> primary = primaryKey(relation);
        if (!primary.isEmpty()) {
            keys.add(new Constraint(null, "PRIMARY KEY", primary, List.of()));
        }
        for (List<String> index : pragma("index_list", relation, relation.name)) {
            if (index.get(2).equals("1")
                    && !index.get(3).equals("pk")
                    && index.get(4).equals("0")) {
                List<List<String>> parts = pragma("index_info", relation, index.get(1));
                if (parts.stream().noneMatch(part -> part.get(1).startsWith("-"))) {
                    List<String> columns =
                            parts.stream().map(part -> part.get(2)).toList();
                    keys.add(new Constraint(
                            index.get(3).equals("c") ? index.get(1) : null, "UNIQUE", columns, List.of()));
                }
            }
        }
        Map<String, List<List<String>>> foreign = new LinkedHashMap<>();
        for (List<String> row : pragma("foreign_key_list", relation, relation.name)) {
            foreign.computeIfAbsent(row.get(0), id -> new ArrayList<>()).add(row);
        }
        for (List<List<String>> rows : foreign.values()) {
            foreignKey(relation, rows).ifPresent(keys::add);
        }
        return keys;
    }

    private List<String> primaryKey(Relation relation) throws AdbcException {
        return keyParts(relation).stream()
                .filter(part -> part.key != 0)
                .sorted(Comparator.comparingLong(KeyPart::key))
                .map(KeyPart::name)
                .toList();
    }

    /** Read once, however many keys refer to the relation. */
    private List<KeyPart> keyParts(Relation relation) throws AdbcException {
        List<KeyPart> parts = keyParts.get(relation);
        if (parts == null) {
            try {
                parts = engine.read(pragmaText("table_xinfo", relation, relation.name), KeyPart::new);
            } catch (AdbcException e) {
                parts = noneIfUnreadable(e);
            }
            keyParts.put(relation, parts);
        }
        return parts;
    }

    /** The schema table has no index, so looking up each key's parent in it would take quadratic time. */
    private Map<String, Relation> byName(String database) throws AdbcException {
        Map<String, Relation> known = relationsByName.get(database);
        if (known == null) {
            known = new HashMap<>();
            for (Relation relation : relations(database)) {
                known.put(folded(relation.name), relation);
            }
            relationsByName.put(database, known);
        }
        return known;
    }

    /** SQLite ignores the case of ASCII letters only. */
    private static String folded(String name) {
        StringBuilder folded = new StringBuilder();
        name.chars().forEach(c -> folded.append((char) (c < 128 ? Character.toLowerCase(c) : c)));
        return folded.toString();
    }

    /** Names are given as the parent spells them. A key whose parent lacks the columns is left out. */
    private Optional<Constraint> foreignKey(Relation child, List<List<String>> rows) throws AdbcException {
        Optional<Relation> parent = Optional.ofNullable(
                byName(child.database).get(folded(rows.get(0).get(2))));
        if (parent.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = keyParts(parent.get()).stream()
                .filter(part -> !part.hidden)
                .map(KeyPart::name)
                .toList();
        List<String> targets = rows.get(0).get(4).isEmpty() && !names.isEmpty()
                ? primaryKey(parent.get())
                : rows.stream()
                        .flatMap(row -> names.stream()
                                .filter(row.get(4)::equalsIgnoreCase)
                                .limit(1))
                        .toList();
        return targets.size() != rows.size()
                ? Optional.empty()
                : Optional.of(new Constraint(
                        null,
                        "FOREIGN KEY",
                        rows.stream().map(row -> row.get(3)).toList(),
                        targets.stream()
                                .map(column -> new Constraint.Reference(child.database, "", parent.get().name, column))
                                .toList()));
    }

    /** Each function's name and number of arguments, which is negative if it takes any. */
    public List<List<String>> functions() throws AdbcException {
        return engine.query(
                "select distinct name, narg from pragma_function_list where name glob '[a-zA-Z]*' order by 1, 2");
    }

    public List<String> pragmas() throws AdbcException {
        return engine.query("pragma pragma_list").stream()
                .map(row -> row.get(0))
                .toList();
    }
}
