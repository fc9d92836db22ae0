package dev.pintail.jdbc.driver;

import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.adbc.metadata.Constraint.Reference;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.adbc.metadata.Table;
import dev.pintail.driverkit.metadata.KeyColumns;
import dev.pintail.driverkit.metadata.NamePattern;
import dev.pintail.driverkit.metadata.ObjectSource;
import dev.pintail.jdbc.types.Vendor;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A database's objects, from its {@code DatabaseMetaData}. Make one for each question. */
final class JdbcObjects implements ObjectSource {
    private static final Pattern NOT_A_RELATION = Pattern.compile("(?i)index|sequence|type");
    private static final Pattern SYSTEM =
            Pattern.compile("(?i)information_schema|pg_catalog|performance_schema|mysql|sys");

    /** Keys cost three calls a table, so one question asks for those of only so many tables. */
    private static final int MAX_TABLES_WITH_KEYS = 200;

    private record Listed(String name, String type, String comment) {}

    private final Connection jdbc;
    private final DatabaseMetaData database;
    private final Vendor vendor;
    private int tablesWithKeys;

    JdbcObjects(Connection jdbc, Vendor vendor) throws SQLException {
        this.jdbc = jdbc;
        this.database = jdbc.getMetaData();
        this.vendor = vendor;
    }

    /** PostgreSQL lists databases that this connection cannot look into. */
    @Override
    public List<String> catalogs() throws SQLException {
        return vendor == Vendor.POSTGRESQL
                ? List.of(jdbc.getCatalog())
                : level(MetadataRows.texts(database::getCatalogs, "TABLE_CAT"));
    }

    @Override
    public List<String> dbSchemas(String catalog) throws SQLException {
        return level(MetadataRows.texts(() -> database.getSchemas(orAny(catalog), null), "TABLE_SCHEM"));
    }

    private static List<String> level(List<String> names) {
        return names.isEmpty() ? List.of("") : names;
    }

    @Override
    public List<String> tableTypes() throws SQLException {
        return MetadataRows.texts(database::getTableTypes, "TABLE_TYPE").stream()
                .map(JdbcObjects::tableType)
                .toList();
    }

    private static String tableType(String type) {
        return type.strip().replace("BASE TABLE", "TABLE");
    }

    @Override
    public List<Table> tables(String catalog, String dbSchema, ObjectFilter filter, boolean detailed)
            throws SQLException {
        List<Listed> listed = list(catalog, dbSchema, filter.table());
        Map<String, List<Column>> columns = new HashMap<>();
        if (detailed && !listed.isEmpty()) {
            MetadataRows.each(
                    () -> database.getColumns(orAny(catalog), pattern(orAny(dbSchema)), pattern(filter.table()), "%"),
                    row -> {
                        if (isIn(row, catalog, dbSchema)) {
                            columns.computeIfAbsent(MetadataRows.text(row, "TABLE_NAME"), table -> new ArrayList<>())
                                    .add(column(row));
                        }
                    });
        }
        boolean withKeys = detailed
                && !SYSTEM.matcher(dbSchema.isEmpty() ? catalog : dbSchema).matches();
        List<Table> tables = new ArrayList<>();
        for (Listed table : listed) {
            List<Constraint> keys = withKeys
                            && table.type.contains("TABLE")
                            && !table.type.contains("SYSTEM")
                            && tablesWithKeys++ < MAX_TABLES_WITH_KEYS
                    ? keys(orAny(catalog), orAny(dbSchema), table.name)
                    : List.of();
            tables.add(new Table(
                    catalog, dbSchema, table.name, table.type, columns.getOrDefault(table.name, List.of()), keys));
        }
        return tables;
    }

    Map<List<String>, String> comments(List<String> parent) throws SQLException {
        Map<List<String>, String> comments = new HashMap<>();
        for (String catalog : catalogs()) {
            for (String dbSchema :
                    catalog.isEmpty() || parent.isEmpty() || parent.get(0).equals(catalog)
                            ? dbSchemas(catalog)
                            : List.<String>of()) {
                if (parent.isEmpty() || parent.equals(path(catalog, dbSchema))) {
                    list(catalog, dbSchema, null)
                            .forEach(table -> comments.put(path(catalog, dbSchema, table.name), table.comment));
                }
            }
        }
        return comments;
    }

    private static List<String> path(String... names) {
        return Stream.of(names).filter(name -> !name.isEmpty()).toList();
    }

    private List<Listed> list(String catalog, String dbSchema, @Nullable String names) throws SQLException {
        List<Listed> tables = new ArrayList<>();
        MetadataRows.each(
                () -> database.getTables(orAny(catalog), pattern(orAny(dbSchema)), pattern(names), null), row -> {
                    String name = MetadataRows.text(row, "TABLE_NAME");
                    String type = tableType(MetadataRows.text(row, "TABLE_TYPE"));
                    if (isIn(row, catalog, dbSchema)
                            && NamePattern.matches(names, name)
                            && !type.isEmpty()
                            && !NOT_A_RELATION.matcher(type).find()) {
                        String comment = MetadataRows.text(row, "REMARKS");
                        // MySQL has no comments on views, and gives this word in their place.
                        tables.add(
                                new Listed(name, type, vendor == Vendor.MYSQL && comment.equals(type) ? "" : comment));
                    }
                });
        return tables;
    }

    private static Column column(ResultSet row) throws SQLException {
        int nullable = row.getInt("NULLABLE");
        String type = MetadataRows.text(row, "TYPE_NAME");
        int jdbcType = row.getInt("DATA_TYPE");
        int size = (int) Math.min(row.getLong("COLUMN_SIZE"), Integer.MAX_VALUE);
        int digits = row.getInt("DECIMAL_DIGITS");
        return new Column(
                MetadataRows.text(row, "COLUMN_NAME"),
                row.getInt("ORDINAL_POSITION"),
                row.getString("REMARKS"),
                jdbcType,
                type,
                size,
                digits,
                null,
                nullable == DatabaseMetaData.columnNullableUnknown ? null : nullable == DatabaseMetaData.columnNullable,
                row.getString("COLUMN_DEF"),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** A unique index counts as a key unless it is partial, is on an expression or only backs the primary key. */
    private List<Constraint> keys(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws SQLException {
        KeyColumns keys = new KeyColumns();
        MetadataRows.each(
                () -> database.getPrimaryKeys(catalog, dbSchema, table),
                row -> keys.primary(
                        MetadataRows.text(row, "PK_NAME"),
                        row.getInt("KEY_SEQ"),
                        MetadataRows.text(row, "COLUMN_NAME")));
        List<List<String>> primary =
                keys.constraints().stream().map(Constraint::columns).toList();
        MetadataRows.each(() -> database.getImportedKeys(catalog, dbSchema, table), row -> {
            Reference to = new Reference(
                    row.getString("PKTABLE_CAT"),
                    row.getString("PKTABLE_SCHEM"),
                    MetadataRows.text(row, "PKTABLE_NAME"),
                    MetadataRows.text(row, "PKCOLUMN_NAME"));
            keys.foreign(
                    MetadataRows.text(row, "FK_NAME"),
                    row.getInt("KEY_SEQ"),
                    MetadataRows.text(row, "FKCOLUMN_NAME"),
                    to);
        });
        MetadataRows.each(() -> database.getIndexInfo(catalog, dbSchema, table, true, true), row -> {
            if (row.getString("INDEX_NAME") != null
                    && !row.getBoolean("NON_UNIQUE")
                    && MetadataRows.text(row, "FILTER_CONDITION").isEmpty()) {
                keys.unique(
                        MetadataRows.text(row, "INDEX_NAME"),
                        row.getInt("ORDINAL_POSITION"),
                        MetadataRows.text(row, "COLUMN_NAME"));
            }
        });
        return keys.constraints().stream()
                .filter(key -> !key.type().equals("UNIQUE")
                        || (!primary.contains(key.columns())
                                && key.columns().stream().noneMatch(name -> name.isEmpty() || name.contains("("))))
                .toList();
    }

    /** Names serve as patterns, and may so match others. */
    private static boolean isIn(ResultSet row, String catalog, String dbSchema) throws SQLException {
        String itsCatalog = MetadataRows.text(row, "TABLE_CAT");
        return (itsCatalog.isEmpty() || catalog.isEmpty() || catalog.equals(itsCatalog))
                && (dbSchema.isEmpty() || dbSchema.equals(row.getString("TABLE_SCHEM")));
    }

    private static @Nullable String orAny(String name) {
        return name.isEmpty() ? null : name;
    }

    /** What a driver may take for an escape or a set of characters goes as a wildcard. */
    private static String pattern(@Nullable String names) {
        return names == null ? "%" : names.replace('\\', '_').replace('[', '_');
    }
}
