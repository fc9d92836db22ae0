package dev.pintail.driverkit;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.driverkit.values.ValueType;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/**
 * One bulk ingest. Columns are matched by name, and it writes all rows or leaves the table as it was. A subclass
 * supplies the database's types and its way to load rows.
 */
public abstract class TableIngest {
    /** A column of the table, with its type as the database writes it. */
    public record TargetColumn(String name, String type) {}

    private final SqlConnection connection;
    private final IngestTarget target;

    protected TableIngest(SqlConnection connection, IngestTarget target) {
        this.connection = connection;
        this.target = target;
    }

    /** The table's columns, or empty if there is no such table. Asking must not spoil an open transaction. */
    protected abstract Optional<List<TargetColumn>> existingColumns(IngestTarget table)
            throws SQLException, AdbcException;

    /** The SQL type of a new column. A type that the database cannot hold is an error that names the column. */
    protected abstract String columnType(Field field, DictionaryProvider dictionaries)
            throws SQLException, AdbcException;

    /** Writes all the data and returns its number of rows. There is one column for each of the data's, in its order. */
    protected abstract long load(IngestTarget table, List<TargetColumn> columns, BoundData data)
            throws SQLException, AdbcException, IOException;

    /** False if creating or dropping a table commits. A replacement is then loaded under another name first. */
    protected boolean hasTransactionalDdl() throws SQLException {
        return true;
    }

    /** True to load a replacement under another name even so, which leaves the old table readable meanwhile. */
    protected boolean stagesReplacement() {
        return false;
    }

    /** True to add the primary key to the finished table, which is faster and names its index after that table. */
    protected boolean addsKeyLast() {
        return false;
    }

    protected String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** The table's name as SQL. Override it so that a temporary target never names a permanent table. */
    protected String qualified(IngestTarget table) {
        return Stream.of(table.catalog(), table.dbSchema(), table.table())
                .filter(part -> part != null && !part.isEmpty())
                .map(this::quote)
                .collect(Collectors.joining("."));
    }

    /** The statement that creates a table, given its column definitions. */
    private String createSql(IngestTarget table, String definitions) {
        return "CREATE " + (table.temporary() ? "TEMPORARY " : "") + "TABLE " + qualified(table) + " (" + definitions
                + ")";
    }

    protected String renameSql(IngestTarget from, IngestTarget to) {
        return "ALTER TABLE " + qualified(from) + " RENAME TO " + qualified(to);
    }

    /** The quoted names, with commas between. */
    protected final String columnList(List<TargetColumn> columns) {
        return columns.stream().map(column -> quote(column.name())).collect(Collectors.joining(", "));
    }

    /** An INSERT of one row, with a {@code ?} for each column. */
    protected final String insertSql(IngestTarget table, List<TargetColumn> columns) {
        return "INSERT INTO " + qualified(table) + " (" + columnList(columns) + ") VALUES ("
                + String.join(", ", Collections.nCopies(columns.size(), "?")) + ")";
    }

    /** What {@link #run} would do. */
    final IngestPlan plan(BulkIngestMode mode, List<Field> fields, DictionaryProvider dictionaries)
            throws SQLException, AdbcException {
        List<Integer> unreadable = IntStream.range(0, fields.size())
                .filter(i -> !isReadable(fields.get(i), dictionaries))
                .boxed()
                .toList();
        if (!unreadable.isEmpty()) {
            return IngestPlan.needingText(unreadable);
        }
        Optional<List<TargetColumn>> existing = existing(mode, fields);
        boolean appends = existing.isPresent() && mode != BulkIngestMode.REPLACE;
        List<String> types = (appends ? match(fields, existing.get()) : newColumns(fields, dictionaries))
                .stream().map(TargetColumn::type).toList();
        IngestPlan plan = appends ? IngestPlan.appending(types) : IngestPlan.creating(types);
        return appends || hasTransactionalDdl() ? plan : plan.withoutTransaction();
    }

    private static boolean isReadable(Field field, DictionaryProvider dictionaries) {
        try {
            ValueType.of(field, dictionaries);
            return field.getChildren().stream().allMatch(child -> isReadable(child, dictionaries));
        } catch (AdbcException unsupported) {
            return false;
        }
    }

    private Optional<List<TargetColumn>> existing(BulkIngestMode mode, List<Field> fields)
            throws SQLException, AdbcException {
        if (fields.isEmpty()) {
            throw AdbcException.invalidArgument("the data to ingest has no columns");
        }
        Optional<List<TargetColumn>> existing = existingColumns(target);
        if (existing.isEmpty() && mode == BulkIngestMode.APPEND) {
            throw refusal("does not exist", AdbcStatusCode.NOT_FOUND, "42S02");
        } else if (existing.isPresent() && mode == BulkIngestMode.CREATE) {
            throw refusal("already exists", AdbcStatusCode.ALREADY_EXISTS, "42S01");
        }
        return existing;
    }

    private List<TargetColumn> newColumns(List<Field> fields, DictionaryProvider dictionaries)
            throws SQLException, AdbcException {
        List<TargetColumn> columns = new ArrayList<>();
        for (Field field : fields) {
            columns.add(new TargetColumn(field.getName(), columnType(field, dictionaries)));
        }
        return columns;
    }

    /** Returns the number of rows written. */
    final long run(BulkIngestMode mode, BoundData data) throws SQLException, AdbcException, IOException {
        Optional<List<TargetColumn>> existing = existing(mode, data.fields());
        if (existing.isPresent() && mode != BulkIngestMode.REPLACE) {
            List<TargetColumn> matched = match(data.fields(), existing.get());
            return connection.atomically(() -> load(target, matched, data));
        }
        List<TargetColumn> columns = newColumns(data.fields(), data.dictionaries());
        if (!hasTransactionalDdl()) {
            return createOutsideTransaction(columns, data, existing.isPresent());
        }
        return connection.atomically(() -> {
            if (existing.isPresent() && stagesReplacement()) {
                IngestTarget staging = staging();
                create(staging, columns, data.fields());
                long rows = load(staging, columns, data);
                drop(target);
                connection.execute(renameSql(staging, target));
                addKey(data.fields());
                return rows;
            } else if (existing.isPresent()) {
                drop(target);
            }
            create(target, columns, data.fields());
            long rows = load(target, columns, data);
            addKey(data.fields());
            return rows;
        });
    }

    private long createOutsideTransaction(List<TargetColumn> columns, BoundData data, boolean replacing)
            throws SQLException, AdbcException, IOException {
        if (!connection.getAutoCommit()) {
            throw AdbcException.invalidState(
                    "creating a table would commit the open transaction in this database; turn autocommit on, or append");
        }
        IngestTarget table = replacing ? staging() : target;
        create(table, columns, data.fields());
        long rows = SqlConnection.orUndo(
                () -> {
                    long loaded = connection.atomically(() -> load(table, columns, data));
                    if (replacing) {
                        drop(target);
                    }
                    return loaded;
                },
                () -> drop(table));
        if (replacing) {
            connection.execute(renameSql(table, target));
        }
        return rows;
    }

    private IngestTarget staging() {
        String name = "pintail_" + Long.toHexString(UUID.randomUUID().getLeastSignificantBits());
        return new IngestTarget(target.catalog(), target.dbSchema(), name, target.temporary());
    }

    private void create(IngestTarget table, List<TargetColumn> columns, List<Field> fields)
            throws SQLException, AdbcException {
        StringJoiner definitions = new StringJoiner(", ");
        for (int i = 0; i < columns.size(); i++) {
            TargetColumn column = columns.get(i);
            // A union has no nulls of its own, whatever its members hold.
            boolean required = !fields.get(i).isNullable() && !(fields.get(i).getType() instanceof ArrowType.Union);
            definitions.add((quote(column.name()) + " " + column.type()).strip() + (required ? " NOT NULL" : ""));
        }
        if (!addsKeyLast()) {
            key(fields).ifPresent(definitions::add);
        }
        connection.execute(createSql(table, definitions.toString()));
    }

    private void addKey(List<Field> fields) throws SQLException, AdbcException {
        Optional<String> key = key(fields);
        if (addsKeyLast() && key.isPresent()) {
            connection.execute("ALTER TABLE " + qualified(target) + " ADD " + key.get());
        }
    }

    private Optional<String> key(List<Field> fields) {
        List<String> names =
                IngestPlan.primaryKeyOf(fields).stream().map(this::quote).toList();
        return names.isEmpty() ? Optional.empty() : Optional.of("PRIMARY KEY (" + String.join(", ", names) + ")");
    }

    protected void drop(IngestTarget table) throws SQLException, AdbcException {
        connection.execute("DROP TABLE " + qualified(table));
    }

    /** A name matches exactly, or else the one column that differs from it only in case. */
    private List<TargetColumn> match(List<Field> fields, List<TargetColumn> columns) throws AdbcException {
        List<TargetColumn> matched = new ArrayList<>();
        for (Field field : fields) {
            String name = field.getName();
            List<TargetColumn> exact = columns.stream()
                    .filter(column -> column.name().equals(name))
                    .toList();
            List<TargetColumn> found = exact.isEmpty()
                    ? columns.stream()
                            .filter(column -> column.name().equalsIgnoreCase(name))
                            .toList()
                    : exact;
            if (found.size() != 1) {
                // ADBC specifies this status for a table whose schema does not fit.
                throw refusal("has no column " + quote(name), AdbcStatusCode.ALREADY_EXISTS, "42S22");
            } else if (matched.contains(found.get(0))) {
                throw AdbcException.invalidArgument("the data has the column " + quote(name) + " twice");
            }
            matched.add(found.get(0));
        }
        return matched;
    }

    private AdbcException refusal(String reason, AdbcStatusCode status, String sqlState) {
        return new AdbcException("the table " + qualified(target) + " " + reason, null, status, sqlState, 0);
    }
}
