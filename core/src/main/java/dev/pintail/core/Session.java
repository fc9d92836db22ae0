package dev.pintail.core;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.connect.Secrets;
import dev.pintail.core.run.Load;
import dev.pintail.core.run.Planning;
import dev.pintail.core.run.Run;
import dev.pintail.core.run.RunOptions;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Key;
import dev.pintail.spi.Transactions;
import dev.pintail.sql.RunSelection;
import dev.pintail.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.memory.BufferAllocator;

/**
 * An open database as the front ends see it. No message that leaves it holds a secret. Its methods wait for the
 * database, so a UI calls them on workers. One run executes at a time; the catalog may be read meanwhile.
 */
public final class Session implements AutoCloseable {
    @FunctionalInterface
    private interface Call<T> {
        T call() throws DatabaseException;
    }

    private final String adapterName;
    private final Connection connection;
    private final Dialect dialect;
    private final Secrets secrets;
    private final BufferAllocator allocator;

    private Session(
            String adapterName, Connection connection, Dialect dialect, Secrets secrets, BufferAllocator allocator) {
        this.adapterName = adapterName;
        this.connection = connection;
        this.dialect = dialect;
        this.secrets = secrets;
        this.allocator = allocator;
    }

    /**
     * Connects. The caller closes whatever it kept of the results, then the session, then the allocator.
     *
     * @param notes takes the adapter's notices, on any thread
     */
    public static Session open(ConnectionPlan plan, BufferAllocator allocator, Consumer<String> notes)
            throws DatabaseException {
        AtomicReference<Secrets> known = new AtomicReference<>(Secrets.of(plan));
        Supplier<Secrets> secrets = () -> Objects.requireNonNull(known.get());
        ConnectRequest request = plan.request()
                .withAllocator(allocator)
                .withNotes(note -> notes.accept(secrets.get().redact(note)))
                .withSecretPrompt(question -> {
                    Optional<String> answer =
                            plan.request().askSecret(secrets.get().redact(question));
                    answer.ifPresent(secret -> known.set(secrets.get().with(secret)));
                    return answer;
                });
        try {
            Connection connection = plan.adapter().connect(request);
            return new Session(
                    plan.adapter().name(),
                    connection,
                    connection.dialect().orElseGet(plan::dialect),
                    secrets.get(),
                    allocator);
        } catch (DatabaseException e) {
            throw secrets.get()
                    .redact(
                            e.kind() == DatabaseException.Kind.QUERY && !isBadData(e)
                                    ? e.withKind(DatabaseException.Kind.CONNECTION)
                                    : e);
        }
    }

    /** Such as a data file that was reached and has a malformed row. */
    private static boolean isBadData(DatabaseException failure) {
        return failure.sqlState().orElse("").equals("22000");
    }

    /** The dialect of the database that answered, which may be more exact than the plan's. */
    public Dialect dialect() {
        return dialect;
    }

    /** A run of these statements that has not started. This call does not wait. */
    public Run newRun(List<Statement> statements, RunOptions options) {
        return new Run(connection, dialect, secrets, allocator, statements, options);
    }

    /** A question for a plan that has not been asked. This call does not wait. */
    public Planning newPlanning() {
        return new Planning(connection, dialect, secrets);
    }

    /** An ingest that has not started. This call does not wait. */
    public Load newLoad(IngestTarget table, BulkIngestMode mode) {
        return new Load(connection, secrets, table, mode);
    }

    public String adapterName() {
        return adapterName;
    }

    /** What a selection runs: itself if the database can parse it, and otherwise the statements that it touches. */
    public List<Statement> statementsOf(RunSelection selection) {
        return selection.choose(connection::parses);
    }

    /** The top level of the catalog. */
    public List<CatalogNode> roots() throws DatabaseException {
        return redacting(() -> connection.catalog().roots());
    }

    public List<CatalogNode> children(CatalogNode parent) throws DatabaseException {
        return redacting(() -> connection.catalog().children(parent));
    }

    /** Every node of the catalog, each after its parent. */
    public List<CatalogNode> allNodes() throws DatabaseException {
        return redacting(() -> connection.catalog().all());
    }

    public List<Key> keys(CatalogNode relation) throws DatabaseException {
        return redacting(() -> connection.catalog().keys(relation));
    }

    public OptionalLong estimatedRows(CatalogNode relation) throws DatabaseException {
        return redacting(() -> connection.catalog().estimatedRows(relation));
    }

    /** The keys of every relation. */
    public List<Key> allKeys() throws DatabaseException {
        return redacting(() -> connection.catalog().allKeys());
    }

    /** The columns that a statement would give. It is not run. */
    public List<CatalogNode> describe(Statement statement) throws DatabaseException {
        try {
            return connection.describe(statement.text());
        } catch (DatabaseException e) {
            throw secrets.inStatement(statement.text(), dialect).redact(e);
        }
    }

    public Map<Connection.About, String> about() throws DatabaseException {
        return redacting(connection::about);
    }

    /** From now on, changes wait for {@link #commit}. Closing the session without it rolls them back. */
    public void useManualTransactions() throws DatabaseException {
        try {
            transactions().setManual(true);
        } catch (DatabaseException e) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE, "cannot start a transaction: " + secrets.redact(e.getMessage()));
        }
    }

    /** Goes back to committing each statement, which commits what is open. */
    public void useAutoCommit() throws DatabaseException {
        control(transactions -> transactions.setManual(false));
    }

    /** Whether closing now could lose changes. This call does not wait. */
    public boolean hasOpenTransaction() {
        return connection.transactions().map(Transactions::isOpen).orElse(false);
    }

    /** In manual mode. */
    public void commit() throws DatabaseException {
        control(Transactions::commit);
    }

    /** In manual mode. */
    public void rollback() throws DatabaseException {
        control(Transactions::rollback);
    }

    private interface Control {
        void apply(Transactions transactions) throws DatabaseException;
    }

    private void control(Control control) throws DatabaseException {
        try {
            control.apply(transactions());
        } catch (DatabaseException e) {
            throw secrets.redact(e);
        }
    }

    private Transactions transactions() throws DatabaseException {
        return connection
                .transactions()
                .orElseThrow(() -> new DatabaseException(DatabaseException.Kind.USAGE, "this database has none"));
    }

    /** A question for the catalog. */
    @FunctionalInterface
    public interface CatalogCall<T> {
        T ask(Catalog catalog) throws DatabaseException;
    }

    public <T> T askCatalog(CatalogCall<T> question) throws DatabaseException {
        return redacting(() -> question.ask(connection.catalog()));
    }

    private <T> T redacting(Call<T> call) throws DatabaseException {
        try {
            return call.call();
        } catch (DatabaseException e) {
            throw secrets.redact(e);
        }
    }

    /** Cancel a run and let it return first. An open transaction is rolled back. */
    @Override
    public void close() throws DatabaseException {
        try {
            connection.close();
        } catch (DatabaseException e) {
            throw secrets.redact(e);
        }
    }
}
