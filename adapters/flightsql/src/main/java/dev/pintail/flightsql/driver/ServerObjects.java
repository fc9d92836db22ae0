package dev.pintail.flightsql.driver;

import com.google.protobuf.ByteString;
import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.adbc.metadata.Constraint.Reference;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.adbc.metadata.Table;
import dev.pintail.driverkit.metadata.KeyColumns;
import dev.pintail.driverkit.metadata.NamePattern;
import dev.pintail.driverkit.metadata.ObjectSource;
import dev.pintail.flightsql.rpc.IpcMessages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetCatalogs;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetDbSchemas;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetImportedKeys;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetPrimaryKeys;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetTableTypes;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetTables;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandGetXdbcTypeInfo;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** The server's catalog, from Flight SQL's metadata commands. Make one for each question. */
final class ServerObjects implements ObjectSource {
    private static final String COLUMN_KEY = "ARROW:FLIGHT:SQL:";

    /** Keys cost four calls a table, so one question asks for those of only so many tables. */
    private static final int MAX_TABLES_WITH_KEYS = 200;

    private final Commands commands;
    private int tablesWithKeys;

    ServerObjects(Commands commands) {
        this.commands = commands;
    }

    @Override
    public List<String> catalogs() throws AdbcException {
        return level(commands.rowsIfSupported(CommandGetCatalogs.getDefaultInstance()), 0);
    }

    @Override
    public List<String> dbSchemas(String catalog) throws AdbcException {
        CommandGetDbSchemas.Builder command = CommandGetDbSchemas.newBuilder();
        ifNamed(catalog, command::setCatalog);
        return level(
                commands.rowsIfSupported(command.build()).stream()
                        .filter(row -> isIn(catalog, row, 0))
                        .toList(),
                1);
    }

    private static List<String> level(List<List<@Nullable Object>> rows, int column) {
        return rows.isEmpty()
                ? List.of("")
                : texts(rows, column).stream().distinct().toList();
    }

    @Override
    public List<String> tableTypes() throws AdbcException {
        return texts(commands.rows(CommandGetTableTypes.getDefaultInstance()), 0);
    }

    List<String> typeNames() throws AdbcException {
        return texts(commands.rowsIfSupported(CommandGetXdbcTypeInfo.getDefaultInstance()), 0);
    }

    @Override
    public List<Table> tables(String catalog, String dbSchema, ObjectFilter filter, boolean detailed)
            throws AdbcException {
        List<Table> tables = new ArrayList<>();
        for (List<@Nullable Object> row : tableRows(catalog, dbSchema, filter.table(), detailed)) {
            String name = text(row, 2);
            List<Column> columns = new ArrayList<>();
            List<Constraint> keys = List.of();
            if (detailed) {
                schemaIn(row).getFields().forEach(field -> columns.add(column(field, columns.size() + 1)));
                keys = tablesWithKeys++ < MAX_TABLES_WITH_KEYS ? keys(catalog, dbSchema, name) : keys;
            }
            tables.add(new Table(catalog, dbSchema, name, text(row, 3), columns, keys));
        }
        return tables;
    }

    Schema tableSchema(String catalog, String dbSchema, String table) throws AdbcException {
        List<List<@Nullable Object>> found = tableRows(catalog, dbSchema, table, true).stream()
                .filter(row -> text(row, 2).equals(table))
                .toList();
        if (found.isEmpty()) {
            throw new AdbcException("there is no table " + table, null, AdbcStatusCode.NOT_FOUND, "42S02", 0);
        } else if (found.size() > 1) {
            throw AdbcException.invalidArgument("several tables are named " + table + "; give its catalog and schema");
        }
        return schemaIn(found.get(0));
    }

    /** Servers may take a backslash for an escape, so it goes as a wildcard and the answer is compared again. */
    private List<List<@Nullable Object>> tableRows(
            String catalog, String dbSchema, @Nullable String pattern, boolean withSchema) throws AdbcException {
        CommandGetTables.Builder command = CommandGetTables.newBuilder().setIncludeSchema(withSchema);
        ifNamed(catalog, command::setCatalog);
        ifNamed(dbSchema.replace('\\', '_'), command::setDbSchemaFilterPattern);
        ifNamed(pattern == null ? "" : pattern.replace('\\', '_'), command::setTableNameFilterPattern);
        return commands.rows(command.build()).stream()
                .filter(row ->
                        isIn(catalog, row, 0) && isIn(dbSchema, row, 1) && NamePattern.matches(pattern, text(row, 2)))
                .toList();
    }

    private static Schema schemaIn(List<@Nullable Object> tableRow) throws AdbcException {
        return IpcMessages.schema(
                tableRow.size() > 4 && tableRow.get(4) instanceof byte[] bytes
                        ? ByteString.copyFrom(bytes)
                        : ByteString.EMPTY);
    }

    private static Column column(Field field, int position) {
        Map<String, String> about = field.getMetadata();
        String generated = about.get(COLUMN_KEY + "IS_AUTO_INCREMENT");
        return new Column(
                field.getName(),
                position,
                about.get(COLUMN_KEY + "REMARKS"),
                null,
                about.get(COLUMN_KEY + "TYPE_NAME"),
                number(about.get(COLUMN_KEY + "PRECISION")),
                number(about.get(COLUMN_KEY + "SCALE")),
                null,
                field.isNullable(),
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                generated == null ? null : generated.equals("1"),
                null);
    }

    private static @Nullable Integer number(@Nullable String text) {
        return text != null && text.matches("-?[0-9]{1,9}") ? Integer.valueOf(text) : null;
    }

    private List<Constraint> keys(String catalog, String dbSchema, String table) throws AdbcException {
        CommandGetPrimaryKeys.Builder primary =
                CommandGetPrimaryKeys.newBuilder().setTable(table);
        CommandGetImportedKeys.Builder foreign =
                CommandGetImportedKeys.newBuilder().setTable(table);
        ifNamed(catalog, primary::setCatalog);
        ifNamed(catalog, foreign::setCatalog);
        ifNamed(dbSchema, primary::setDbSchema);
        ifNamed(dbSchema, foreign::setDbSchema);
        KeyColumns keys = new KeyColumns();
        for (List<@Nullable Object> row : commands.rowsIfSupported(primary.build())) {
            // Implementations disagree about whether the key's name or the column's place comes first.
            int place = row.get(4) instanceof Number ? 4 : 5;
            keys.primary(text(row, 9 - place), place(row, place), text(row, 3));
        }
        for (List<@Nullable Object> row : commands.rowsIfSupported(foreign.build())) {
            Reference to = new Reference(text(row, 0), text(row, 1), text(row, 2), text(row, 3));
            keys.foreign(text(row, 9), place(row, 8), text(row, 7), to);
        }
        return keys.constraints();
    }

    private static int place(List<@Nullable Object> row, int column) {
        return row.get(column) instanceof Number number ? number.intValue() : 0;
    }

    private static void ifNamed(String name, Consumer<String> setter) {
        if (!name.isEmpty()) {
            setter.accept(name);
        }
    }

    private static boolean isIn(String parent, List<@Nullable Object> row, int column) {
        return parent.isEmpty() || parent.equals(text(row, column));
    }

    private static List<String> texts(List<List<@Nullable Object>> rows, int column) {
        return rows.stream().map(row -> text(row, column)).toList();
    }

    private static String text(List<@Nullable Object> row, int column) {
        return column < row.size() && row.get(column) instanceof String text ? text : "";
    }
}
