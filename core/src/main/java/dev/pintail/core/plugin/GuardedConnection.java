package dev.pintail.core.plugin;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.PlanStep;
import dev.pintail.spi.Query;
import dev.pintail.spi.Transactions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.ipc.ArrowReader;

/** A plug-in's connection behind its {@link Guard}. */
final class GuardedConnection implements Connection {
    private final Connection connection;
    private final Guard guard;
    private final Optional<Dialect> dialect;
    private final Optional<Transactions> transactions;

    GuardedConnection(Connection connection, Guard guard) throws DatabaseException {
        this.connection = connection;
        this.guard = guard;
        dialect = guard.call("dialect()", connection::dialect);
        transactions = guard.call("transactions()", connection::transactions)
                .map(control -> new GuardedTransactions(control, guard));
    }

    @Override
    public Cursor execute(Query query) throws DatabaseException {
        Cursor cursor = guard.call("execute()", () -> connection.execute(query));
        return guard.owning(cursor, "execute()", () -> new GuardedCursor(cursor, guard));
    }

    @Override
    public Catalog catalog() {
        return new GuardedCatalog(connection, guard);
    }

    @Override
    public boolean cancel() {
        return guard.callOr(false, connection::cancel);
    }

    @Override
    public boolean parses(String sql) {
        return guard.callOr(false, () -> connection.parses(sql));
    }

    @Override
    public List<CatalogNode> describe(String sql) throws DatabaseException {
        return guard.call("describe()", () -> List.copyOf(connection.describe(sql)));
    }

    @Override
    public List<PlanStep> plan(Query query, boolean measured) throws DatabaseException {
        return guard.call("plan()", () -> List.copyOf(connection.plan(query, measured)));
    }

    @Override
    public Optional<Dialect> dialect() {
        return dialect;
    }

    @Override
    public Optional<Transactions> transactions() {
        return transactions;
    }

    @Override
    public OptionalLong ingest(IngestTarget target, BulkIngestMode mode, ArrowReader rows) throws DatabaseException {
        return guard.call("ingest()", () -> connection.ingest(target, mode, rows));
    }

    @Override
    public Optional<IngestPlan> planIngest(IngestTarget target, BulkIngestMode mode, ArrowReader rows)
            throws DatabaseException {
        return guard.call("planIngest()", () -> connection.planIngest(target, mode, rows));
    }

    @Override
    public Map<About, String> about() throws DatabaseException {
        return guard.call("about()", connection::about);
    }

    @Override
    public void close() throws DatabaseException {
        guard.run("close()", connection::close);
    }

    record GuardedTransactions(Transactions transactions, Guard guard) implements Transactions {
        @Override
        public void setManual(boolean manual) throws DatabaseException {
            guard.run("setManual()", () -> transactions.setManual(manual));
        }

        @Override
        public void commit() throws DatabaseException {
            guard.run("commit()", transactions::commit);
        }

        @Override
        public void rollback() throws DatabaseException {
            guard.run("rollback()", transactions::rollback);
        }

        @Override
        public boolean isOpen() {
            return guard.callOr(true, transactions::isOpen);
        }
    }
}
