package dev.pintail.core.run;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.core.connect.Secrets;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Transactions;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.jspecify.annotations.Nullable;

/** One ingest, and the transaction around it. Closing it rolls back what was not committed. */
public final class Load implements AutoCloseable {
    private final Connection connection;
    private final Secrets secrets;
    private final IngestTarget table;
    private final BulkIngestMode mode;
    private final Cancellation cancellation;
    private @Nullable Transactions open;

    public Load(Connection connection, Secrets secrets, IngestTarget table, BulkIngestMode mode) {
        this.connection = connection;
        this.secrets = secrets;
        this.table = table;
        this.mode = mode;
        this.cancellation = new Cancellation(connection);
    }

    /** See {@link Connection#planIngest}. */
    public Optional<IngestPlan> plan(ArrowReader rows) throws DatabaseException {
        try {
            return connection.planIngest(table, mode, rows);
        } catch (DatabaseException e) {
            throw secrets.redact(e);
        }
    }

    /** Returns false if the database has no transactions. The connection must be committing each statement. */
    public boolean begin() {
        try {
            Transactions transactions = connection.transactions().orElse(null);
            if (transactions != null) {
                transactions.setManual(true);
                open = transactions;
            }
        } catch (DatabaseException unsupported) {
            // The caller says that there is no transaction.
        }
        return open != null;
    }

    /** Returns how many rows the database took, if it says. */
    public OptionalLong write(ArrowReader rows) throws DatabaseException {
        cancellation.begin();
        try {
            return connection.ingest(table, mode, rows);
        } catch (DatabaseException e) {
            throw secrets.redact(e);
        } finally {
            cancellation.end();
        }
    }

    public void commit() throws DatabaseException {
        try {
            if (open != null) {
                open.commit();
                open.setManual(false);
                open = null;
            }
        } catch (DatabaseException e) {
            throw secrets.redact(e);
        }
    }

    /** Stops {@link #write} in the database. Any thread may call, and it does not wait. */
    public void cancel() {
        cancellation.request(() -> {});
    }

    @Override
    public void close() throws DatabaseException {
        Transactions ending = open;
        open = null;
        try {
            if (ending != null) {
                ending.rollback();
                ending.setManual(false);
            }
        } catch (DatabaseException e) {
            throw secrets.redact(e);
        }
    }
}
