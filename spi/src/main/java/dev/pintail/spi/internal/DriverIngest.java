package dev.pintail.spi.internal;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedStatement;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;

/**
 * ADBC's bulk ingest of a stream: in one call if the driver binds streams, and otherwise a batch at a time.
 *
 * @param onStatement is told of each statement before it runs, so that it can be cancelled
 */
public record DriverIngest(AdbcConnection connection, IngestTarget target, Consumer<AdbcStatement> onStatement) {
    public OptionalLong write(BulkIngestMode mode, ArrowReader rows) throws AdbcException {
        AdbcStatement statement = open(mode);
        try (DriverResources closing = new DriverResources(List.of(statement))) {
            if (statement instanceof ManagedStatement managed && bindsStream(managed, rows)) {
                long written = statement.executeUpdate().getAffectedRows();
                return written < 0 ? OptionalLong.empty() : OptionalLong.of(written);
            }
        }
        try {
            return OptionalLong.of(writeBatches(mode, rows));
        } catch (IOException e) {
            throw DriverResources.driverFailure(e);
        }
    }

    public Optional<IngestPlan> plan(BulkIngestMode mode, ArrowReader rows) throws AdbcException {
        AdbcStatement statement = open(mode);
        try (DriverResources closing = new DriverResources(List.of(statement))) {
            return statement instanceof ManagedStatement managed ? managed.planIngest(rows) : Optional.empty();
        }
    }

    private static boolean bindsStream(ManagedStatement statement, ArrowReader rows) throws AdbcException {
        try {
            statement.bindStream(rows);
            return true;
        } catch (AdbcException e) {
            if (e.getStatus() != AdbcStatusCode.NOT_IMPLEMENTED) {
                throw e;
            }
            return false;
        }
    }

    /** A stream without batches still creates its table. */
    private long writeBatches(BulkIngestMode mode, ArrowReader rows) throws AdbcException, IOException {
        VectorSchemaRoot batch = rows.getVectorSchemaRoot();
        boolean more = rows.loadNextBatch();
        if (!more) {
            batch.setRowCount(0);
        }
        long written = 0;
        BulkIngestMode next = mode;
        do {
            AdbcStatement statement = open(next);
            try (DriverResources closing = new DriverResources(List.of(statement))) {
                written += batch.getRowCount();
                if (statement instanceof ManagedStatement managed) {
                    managed.bind(batch, rows);
                } else if (rows.getDictionaryIds().isEmpty()) {
                    statement.bind(batch);
                } else {
                    throw AdbcException.notImplemented("the driver cannot bind dictionaries");
                }
                statement.executeUpdate();
            }
            next = BulkIngestMode.APPEND;
        } while (more && rows.loadNextBatch());
        return written;
    }

    private AdbcStatement open(BulkIngestMode mode) throws AdbcException {
        AdbcStatement statement;
        if (connection instanceof ManagedConnection managed) {
            statement = managed.bulkIngest(target, mode);
        } else if (target.equals(IngestTarget.of(target.table()))) {
            statement = connection.bulkIngest(target.table(), mode);
        } else {
            throw AdbcException.notImplemented("the driver ingests only into a table of the current schema");
        }
        onStatement.accept(statement);
        return statement;
    }
}
