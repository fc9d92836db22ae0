package dev.pintail.duckdb;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/**
 * One ingest: all or nothing, by column name, and changing no value. The driver's own appends by position as it reads,
 * and rounds.
 */
record DuckDbIngest(
        DuckDbConnection connection, DuckDbTransactions transactions, IngestTarget target, ArrowReader rows) {
    private record TableColumn(String name, String type) {}

    static String scratchName() {
        return "pintail_ingest_" + UUID.randomUUID();
    }

    IngestPlan plan(BulkIngestMode mode) throws DatabaseException {
        List<Field> fields = fields();
        List<Integer> unfit = IntStream.range(0, fields.size())
                .filter(i -> IngestTypes.needsText(fields.get(i)))
                .boxed()
                .toList();
        if (!unfit.isEmpty()) {
            return IngestPlan.needingText(unfit);
        }
        List<TableColumn> existing = keptColumns(path(), mode);
        return existing.isEmpty()
                ? IngestPlan.creating(newTypes(IngestTypes.arriving(connection, rows)))
                : IngestPlan.appending(
                        match(existing).stream().map(TableColumn::type).toList());
    }

    /** DuckDB has no savepoints, so a failure inside the user's transaction fails all of it, as a statement's does. */
    OptionalLong write(BulkIngestMode mode) throws DatabaseException {
        transactions.before("insert");
        boolean own = !transactions.isOpen();
        if (own) {
            transactions.begin();
        }
        try {
            OptionalLong written = load(mode);
            if (own) {
                transactions.commit();
            }
            return written;
        } catch (DatabaseException | RuntimeException e) {
            try {
                if (own) {
                    transactions.rollback();
                } else {
                    connection.rows("select system.main.error('the ingest failed')");
                }
            } catch (DatabaseException secondary) {
                e.addSuppressed(secondary);
            }
            throw e;
        }
    }

    private OptionalLong load(BulkIngestMode mode) throws DatabaseException {
        for (Field field : fields()) {
            if (IngestTypes.needsText(field)) {
                throw refusal("DuckDB has no exact type for the column " + field.getName() + "; cast it to text");
            }
        }
        List<String> path = path();
        List<TableColumn> existing = keptColumns(path, mode);
        List<String> arriving = IngestTypes.arriving(connection, rows);
        if (existing.isEmpty()) {
            create(path, newTypes(arriving), mode);
        } else {
            List<TableColumn> matched = match(existing);
            if (!matched.equals(existing)
                    || !matched.stream().map(TableColumn::type).toList().equals(arriving)) {
                return appendThroughStage(path, matched, arriving);
            }
        }
        IngestTarget exact = target.temporary() ? target : IngestTarget.of(path.get(0), path.get(1), path.get(2));
        return connection.ingestByPosition(exact, BulkIngestMode.APPEND, rows);
    }

    private List<String> newTypes(List<String> arriving) throws DatabaseException {
        List<Field> fields = fields();
        return IntStream.range(0, fields.size())
                .mapToObj(i -> IngestTypes.forNewColumn(fields.get(i), arriving.get(i)))
                .toList();
    }

    private void create(List<String> path, List<String> types, BulkIngestMode mode) throws DatabaseException {
        List<Field> fields = fields();
        StringJoiner definitions = new StringJoiner(", ", " (", ")");
        for (int i = 0; i < fields.size(); i++) {
            boolean required = !fields.get(i).isNullable() && !(fields.get(i).getType() instanceof ArrowType.Union);
            definitions.add(
                    DuckDbDialect.name(fields.get(i).getName()) + " " + types.get(i) + (required ? " not null" : ""));
        }
        List<String> key = IngestPlan.primaryKeyOf(fields);
        if (!key.isEmpty()) {
            definitions.add("primary key (" + names(key) + ")");
        }
        connection.run("create " + (mode == BulkIngestMode.REPLACE ? "or replace " : "")
                + (target.temporary() ? "temporary " : "") + "table " + DuckDbDialect.qualified(path) + definitions);
    }

    private OptionalLong appendThroughStage(List<String> path, List<TableColumn> columns, List<String> arriving)
            throws DatabaseException {
        String stage = scratchName();
        OptionalLong written = connection.ingestByPosition(IngestTarget.temporary(stage), BulkIngestMode.CREATE, rows);
        String staged = "temp.main." + DuckDbDialect.name(stage);
        for (int i = 0; i < columns.size(); i++) {
            TableColumn column = columns.get(i);
            if (!column.type.equals(arriving.get(i))) {
                List<List<String>> changed = connection.rows("select left(v::varchar, 200) from (select #" + (i + 1)
                        + " v from " + staged + ") where v is not null and not ("
                        + ExactCast.keeps("v", arriving.get(i), column.type) + ") limit 1");
                if (!changed.isEmpty()) {
                    throw refusal("the column " + DuckDbDialect.name(column.name) + " is " + column.type
                                    + ", and would change the value "
                                    + changed.get(0).get(0))
                            .withSqlState("22003");
                }
            }
        }
        connection.run("insert into " + DuckDbDialect.qualified(path) + " ("
                + names(columns.stream().map(TableColumn::name).toList()) + ") from " + staged);
        connection.rows("drop table " + staged);
        return written;
    }

    private static String names(List<String> names) {
        return names.stream().map(DuckDbDialect::name).collect(Collectors.joining(", "));
    }

    /** The table's column for each of the data's. */
    private List<TableColumn> match(List<TableColumn> existing) throws DatabaseException {
        List<TableColumn> matched = new ArrayList<>();
        for (Field field : fields()) {
            matched.add(existing.stream()
                    .filter(column -> column.name.equals(field.getName()))
                    .findFirst()
                    .or(() -> existing.stream()
                            .filter(column -> column.name.equalsIgnoreCase(field.getName()))
                            .findFirst())
                    .orElseThrow(() -> tableRefusal("has no column " + DuckDbDialect.name(field.getName()), "42S22")));
        }
        return matched;
    }

    private List<String> path() throws DatabaseException {
        if (target.temporary()) {
            return List.of(SystemTables.TEMPORARY, "main", target.table());
        }
        List<String> path = new ArrayList<>(
                connection.rows("select current_database(), current_schema()").get(0));
        if (target.catalog() != null) {
            path = new ArrayList<>(List.of(target.catalog(), "main"));
        }
        if (target.dbSchema() != null) {
            path.set(1, target.dbSchema());
        }
        path.add(target.table());
        return path;
    }

    /** The columns to append to; none if the table is to be made. */
    private List<TableColumn> keptColumns(List<String> path, BulkIngestMode mode) throws DatabaseException {
        String wanted = path.stream()
                .map(name -> "lower(" + DuckDbDialect.literal(name) + ")")
                .collect(Collectors.joining(", "));
        List<TableColumn> columns = connection
                .rows("select column_name, data_type from system.main.duckdb_columns()"
                        + " where [lower(database_name), lower(schema_name), lower(table_name)] = [" + wanted + "]"
                        + " order by column_index")
                .stream()
                .map(row -> new TableColumn(row.get(0), row.get(1)))
                .toList();
        if (columns.isEmpty() && mode == BulkIngestMode.APPEND) {
            throw tableRefusal("does not exist", "42S02");
        } else if (!columns.isEmpty() && mode == BulkIngestMode.CREATE) {
            throw tableRefusal("already exists", "42S01");
        }
        return mode == BulkIngestMode.REPLACE ? List.of() : columns;
    }

    private List<Field> fields() throws DatabaseException {
        try {
            return rows.getVectorSchemaRoot().getSchema().getFields();
        } catch (IOException e) {
            throw refusal(DuckDbErrors.words(e));
        }
    }

    private DatabaseException tableRefusal(String reason, String sqlState) {
        return refusal("the table " + DuckDbDialect.name(target.table()) + " " + reason)
                .withSqlState(sqlState);
    }

    private static DatabaseException refusal(String message) {
        return new DatabaseException(DatabaseException.Kind.QUERY, message);
    }
}
