package dev.pintail.adbc.metadata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** The metadata calls of any ADBC connection, read to the end into immutable records. It holds nothing to close. */
public final class Metadata {
    private final AdbcConnection connection;

    private Metadata(AdbcConnection connection) {
        this.connection = connection;
    }

    /** Reads through the connection, which stays the caller's. */
    public static Metadata of(AdbcConnection connection) {
        return new Metadata(Objects.requireNonNull(connection));
    }

    /** The given info codes, or with none all that the driver has. */
    public Info info(int... codes) throws AdbcException {
        Map<Integer, Object> values = new HashMap<>();
        for (Row row : Row.readAll(codes.length == 0 ? connection.getInfo() : connection.getInfo(codes), row -> row)) {
            Integer code = row.integer("info_name");
            Object value = row.value("info_value");
            if (code != null && value != null) {
                values.put(code, value);
            }
        }
        return new Info(values);
    }

    /** The catalogs and what they hold. Lists below the depth are empty. */
    public List<Catalog> objects(GetObjectsDepth depth, ObjectFilter filter) throws AdbcException {
        List<String> types = filter.tableTypes();
        return Row.readAll(
                connection.getObjects(
                        depth,
                        filter.catalog(),
                        filter.dbSchema(),
                        filter.table(),
                        types == null ? null : types.toArray(String[]::new),
                        filter.column()),
                Catalog::of);
    }

    /** The tables with exactly this name, with their columns and constraints. A null catalog or schema means any. */
    public List<Table> tablesNamed(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws AdbcException {
        return objects(GetObjectsDepth.ALL, new ObjectFilter(catalog, dbSchema, table, null, null)).stream()
                .flatMap(found -> found.dbSchemas().stream())
                .flatMap(found -> found.tables().stream())
                .filter(found ->
                        is(catalog, found.catalog()) && is(dbSchema, found.dbSchema()) && is(table, found.name()))
                .toList();
    }

    private static boolean is(@Nullable String wanted, @Nullable String name) {
        return wanted == null || wanted.equals(Objects.requireNonNullElse(name, ""));
    }

    /** A table's columns with the Arrow types that a query gives them. */
    public List<TableField> tableSchema(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws AdbcException {
        return TableField.of(connection.getTableSchema(catalog, dbSchema, table).getFields());
    }

    /** The database's words for its kinds of table, which {@link ObjectFilter#withTableTypes} takes. */
    public List<String> tableTypes() throws AdbcException {
        return Row.readAll(connection.getTableTypes(), row -> row.requiredText("table_type"));
    }

    /** The statistics of the tables that match the patterns. With {@code approximate}, cached estimates will do. */
    public List<Statistic> statistics(
            @Nullable String catalog, @Nullable String dbSchema, @Nullable String table, boolean approximate)
            throws AdbcException {
        List<Statistic> statistics = new ArrayList<>();
        Row.readAll(connection.getStatistics(catalog, dbSchema, table, approximate), Statistic::allOf)
                .forEach(statistics::addAll);
        return List.copyOf(statistics);
    }

    /** The names of the driver's own statistics. The standard ones are not among them. */
    public List<StatisticName> statisticNames() throws AdbcException {
        return Row.readAll(
                connection.getStatisticNames(),
                row -> new StatisticName(row.requiredInteger("statistic_key"), row.requiredText("statistic_name")));
    }
}
