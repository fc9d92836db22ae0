package dev.pintail.ide.work;

import dev.pintail.core.Session;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.jspecify.annotations.Nullable;

/** One connection as the UI thread uses it: jobs may be given at any time, and start once it is open. */
public final class Database implements AutoCloseable {
    /** Work for a worker's thread. */
    @FunctionalInterface
    public interface Job<T> {
        T run(Session session) throws DatabaseException, IOException;
    }

    private record Open(Session session, BufferAllocator allocator) {}

    /** One root for all connections, so that batches can pass from one to another. A worker is the first to load it. */
    private static final class Memory {
        static final BufferAllocator ROOT = new RootAllocator();
    }

    private final Destination destination;

    private final String address;
    private final Workers shared;
    private final Workers workers;
    private final List<Runnable> waiting = new ArrayList<>();
    private volatile @Nullable Open open;

    private boolean connected;
    private boolean closed;
    private boolean copying;
    private @Nullable Throwable refusal;

    /** Its lanes are its own, so a slow database holds up no other. */
    public Database(Destination destination, Workers shared) {
        this(destination, "", shared);
    }

    public Database(Destination destination, String address, Workers shared) {
        this.address = address;
        this.shared = shared;
        this.destination = destination;

        this.workers = shared.fork();
    }

    public Destination destination() {
        return destination;
    }

    /** What opens it again in a later run, without secrets. Empty for the connection that Pintail was started with. */
    public String address() {
        return address;
    }

    /** Starts connecting, and is called once. If that fails, so does every job. {@code notes} and {@code secrets} are called on a worker, {@code onFailure} on the UI thread. */
    public void connect(
            Consumer<String> notes, Function<String, Optional<String>> secrets, Consumer<Throwable> onFailure) {

        ConnectionPlan plan = destination.plan();
        ConnectionPlan asking =
                new ConnectionPlan(plan.adapter(), plan.request().withSecretPrompt(secrets));
        workers.submit(
                Lane.QUERY,
                () -> openNow(asking, notes),
                session -> {
                    connected = true;
                    startWaitingJobs();
                },
                failure -> {
                    refusal = failure;
                    onFailure.accept(failure);
                    startWaitingJobs();
                });
    }

    private Session openNow(ConnectionPlan asking, Consumer<String> notes) throws DatabaseException {
        BufferAllocator allocator = Memory.ROOT.newChildAllocator("connection", 0, Long.MAX_VALUE);
        try {
            Session session = Session.open(asking, allocator, notes);
            open = new Open(session, allocator);
            return session;
        } catch (DatabaseException e) {
            allocator.close();
            throw e;
        }
    }

    private void startWaitingJobs() {
        waiting.forEach(Runnable::run);
        waiting.clear();
    }

    public boolean isConnected() {
        return connected;
    }

    /** Whether connecting has failed. */
    public boolean isRefused() {
        return refusal != null;
    }

    /** Connecting may make it more exact. Any thread may ask. */
    public Dialect dialect() {
        Open now = open;
        return now == null ? destination.plan().dialect() : now.session().dialect();
    }

    /** Whether it has been {@linkplain #disconnect disconnected}. */
    public boolean isClosed() {
        return closed;
    }

    /** While a copy writes to it, the open transaction is the copy's, and nobody else may end it. */
    public void setCopying(boolean now) {
        copying = now;
    }

    /** Whether the user has a transaction to commit or roll back. */
    public boolean hasOpenTransaction() {
        Open now = open;
        return !copying && now != null && now.session().hasOpenTransaction();
    }

    /** The memory for results. Only a job may ask. */
    public BufferAllocator allocator() {
        return Objects.requireNonNull(open).allocator();
    }

    /** The callbacks run on the UI thread. */
    public <T> void submit(Lane lane, Job<T> job, Consumer<T> onResult, Consumer<Throwable> onFailure) {
        if (refusal != null) {
            Throwable reason = refusal;
            shared.submit(Lane.FILES, () -> reason, onFailure, onFailure);
        } else if (connected) {
            Session session = Objects.requireNonNull(open).session();
            workers.submit(lane, () -> job.run(session), onResult, onFailure);
        } else {
            waiting.add(() -> submit(lane, job, onResult, onFailure));
        }
    }

    /** A job's failure in words for the user. */
    public static String describe(Throwable failure) {
        boolean expected = failure instanceof DatabaseException || failure instanceof IOException;
        return expected && failure.getMessage() != null ? failure.getMessage() : failure.toString();
    }

    /** Closes it without waiting, once its jobs have ended and {@code results} are closed. Cancel the jobs first. */
    public void disconnect(Runnable results, Runnable onClosed, Consumer<Throwable> onFailure) {
        closed = true;
        refusal = new IOException("the connection is closed");
        shared.retire(
                workers,
                () -> {
                    results.run();
                    close();
                },
                onClosed,
                onFailure);
    }

    /** Stop the workers and close every result first. */
    @Override
    public void close() throws DatabaseException {
        Open closing = open;
        open = null;
        if (closing != null) {
            closing.session().close();
            closing.allocator().close();
        }
    }
}
