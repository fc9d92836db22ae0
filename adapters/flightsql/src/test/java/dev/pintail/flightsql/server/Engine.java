package dev.pintail.flightsql.server;

import com.google.protobuf.ByteString;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import io.grpc.Context;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.flight.CallStatus;
import org.apache.arrow.flight.ErrorFlightMetadata;
import org.apache.arrow.flight.FlightProducer.CallContext;
import org.apache.arrow.util.AutoCloseables;

/** DuckDB's connections: one for each transaction, and one for each statement outside any. */
final class Engine implements AutoCloseable {
    interface Work<T> {
        T on(Lease lease) throws AdbcException, IOException;
    }

    /** A connection in use. */
    final class Lease implements AutoCloseable {
        final ManagedConnection connection;
        private final boolean own;
        private volatile ManagedStatement statement;

        private Lease(ByteString transaction) throws AdbcException {
            own = transaction.isEmpty();
            connection = own ? database.connect() : transactions.get(transaction);
            if (connection == null) {
                throw AdbcException.invalidArgument("there is no such transaction");
            }
            leases.add(this);
        }

        ManagedStatement statement(String sql) throws AdbcException {
            statement = connection.createStatement();
            statement.setSqlQuery(sql);
            return statement;
        }

        long update(String sql) throws AdbcException {
            return statement(sql).executeUpdate().getAffectedRows();
        }

        /** Does work that stops if the call is cancelled. A failure has the trailer {@code engine: duckdb}. */
        <T> T serve(CallContext call, Work<T> work) {
            Context context = Context.current();
            CountDownLatch done = new CountDownLatch(1);
            Future<?> watch = threads.submit(() -> {
                while (!done.await(20, TimeUnit.MILLISECONDS)) {
                    if (statement != null && (context.isCancelled() || call.isCancelled())) {
                        statement.cancel();
                    }
                }
                return null;
            });
            try {
                return work.on(this);
            } catch (AdbcException | IOException e) {
                close();
                throw refusal(e);
            } finally {
                done.countDown();
                watch.cancel(false);
            }
        }

        @Override
        public void close() {
            AutoCloseables.closeNoChecked(own ? connection : statement);
            leases.remove(this);
        }
    }

    private final ManagedDatabase database;
    private final ExecutorService threads;
    private final Map<ByteString, ManagedConnection> transactions = new ConcurrentHashMap<>();
    private final Set<Lease> leases = ConcurrentHashMap.newKeySet();

    Engine(ManagedDatabase database, ExecutorService threads) {
        this.database = database;
        this.threads = threads;
    }

    static ByteString newHandle() {
        return ByteString.copyFromUtf8(UUID.randomUUID().toString());
    }

    private static RuntimeException refusal(Exception failure) {
        String words = String.valueOf(failure.getMessage());
        ErrorFlightMetadata trailers = new ErrorFlightMetadata();
        trailers.insert("engine", "duckdb");
        CallStatus status = words.contains("already exists")
                ? CallStatus.ALREADY_EXISTS
                : words.contains("does not exist") ? CallStatus.NOT_FOUND : CallStatus.INVALID_ARGUMENT;
        return status.withDescription(words).withMetadata(trailers).toRuntimeException();
    }

    Lease lease(ByteString transaction) {
        try {
            return new Lease(transaction);
        } catch (AdbcException e) {
            throw refusal(e);
        }
    }

    <T> T serve(ByteString transaction, CallContext call, Work<T> work) {
        try (Lease lease = lease(transaction)) {
            return lease.serve(call, work);
        }
    }

    ByteString begin() {
        try {
            ManagedConnection connection = database.connect();
            connection.setAutoCommit(false);
            ByteString id = newHandle();
            transactions.put(id, connection);
            return id;
        } catch (AdbcException e) {
            throw refusal(e);
        }
    }

    void end(ByteString transaction, boolean commit) {
        try (ManagedConnection connection = transactions.remove(transaction)) {
            if (commit) {
                connection.commit();
            }
        } catch (AdbcException e) {
            throw refusal(e);
        }
    }

    int busy() {
        return leases.size();
    }

    @Override
    public void close() throws AdbcException {
        database.close();
    }
}
