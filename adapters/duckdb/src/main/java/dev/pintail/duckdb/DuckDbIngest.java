package dev.pintail.duckdb;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.UUID;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;

/** One ingest, all or nothing and by column name. The driver's own is neither: it appends by position as it reads. */
record DuckDbIngest(
        DuckDbConnection connection, DuckDbTransactions transactions, IngestTarget target, ArrowReader rows) {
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
        boolean appending = mode == BulkIngestMode.APPEND || mode == BulkIngestMode.CREATE_APPEND;
        List<String> path = path();
        List<String> existing = appending ? columnsOf(path) : List.of();
        List<String> given = givenColumns();
        if (existing.isEmpty() || existing.equals(given)) {
            IngestTarget exact = target.temporary() ? target : IngestTarget.of(path.get(0), path.get(1), path.get(2));
            return connection.ingestByPosition(exact, mode, rows);
        }
        String stage = "pintail_ingest_" + UUID.randomUUID();
        OptionalLong written = connection.ingestByPosition(IngestTarget.temporary(stage), BulkIngestMode.CREATE, rows);
        String staged = "temp.main." + DuckDbDialect.name(stage);
        connection.run("insert into " + DuckDbDialect.qualified(path) + " by name from " + staged);
        connection.rows("drop table " + staged);
        return written;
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

    /** None if there is no such table. */
    private List<String> columnsOf(List<String> path) throws DatabaseException {
        String wanted = String.join(
                ", ",
                path.stream()
                        .map(name -> "lower(" + DuckDbDialect.literal(name) + ")")
                        .toList());
        return connection
                .rows("select column_name from system.main.duckdb_columns()"
                        + " where [lower(database_name), lower(schema_name), lower(table_name)] = [" + wanted + "]"
                        + " order by column_index")
                .stream()
                .map(row -> row.get(0))
                .toList();
    }

    private List<String> givenColumns() throws DatabaseException {
        try {
            return rows.getVectorSchemaRoot().getSchema().getFields().stream()
                    .map(Field::getName)
                    .toList();
        } catch (IOException e) {
            throw new DatabaseException(DatabaseException.Kind.QUERY, DuckDbErrors.words(e));
        }
    }
}
