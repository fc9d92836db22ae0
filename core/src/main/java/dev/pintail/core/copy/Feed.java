package dev.pintail.core.copy;

import dev.pintail.data.Batch;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.jspecify.annotations.Nullable;

/** Reads an origin on a thread of its own, and keeps its batches waiting up to a budget. */
final class Feed implements AutoCloseable {
    private record Waiting(Batch batch, long bytes) {}

    private final Origin origin;
    private final BufferAllocator allocator;
    private final long budget;
    private final Thread thread = new Thread(this::work, "pintail-source");

    // Guarded by this.
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private long waitingBytes;
    private @Nullable Batch shape;
    private @Nullable DatabaseException failure;
    private boolean ended;
    private boolean stopped;

    Feed(Origin origin, BufferAllocator allocator, long budget) {
        this.origin = origin;
        this.allocator = allocator;
        this.budget = budget;
        thread.setDaemon(true);
        thread.start();
    }

    /** The end is announced only once the origin is done, and so holds no lock that the target may need. */
    private void work() {
        try {
            if (!origin.send(this::pass)) {
                stop();
            }
        } catch (DatabaseException e) {
            fail(e);
        } catch (IOException | RuntimeException | Error e) {
            String words = e instanceof IOException ? String.valueOf(e.getMessage()) : "unexpected failure: " + e;
            DatabaseException translated = new DatabaseException(DatabaseException.Kind.QUERY, words);
            translated.setStackTrace(e.getStackTrace());
            fail(translated);
        } finally {
            end();
        }
    }

    private void pass(ArrowReader rows) throws IOException {
        announce(Batch.emptyLike(rows.getVectorSchemaRoot().getSchema(), rows, allocator));
        while (rows.loadNextBatch()) {
            Batch batch = Batch.retain(rows, allocator);
            add(new Waiting(batch, batch.bytes()));
        }
    }

    private synchronized void announce(Batch empty) {
        shape = empty;
        notifyAll();
    }

    private synchronized void add(Waiting batch) throws IOException {
        waiting.add(batch);
        waitingBytes += batch.bytes;
        notifyAll();
        await(() -> waitingBytes < budget);
    }

    private synchronized void fail(DatabaseException cause) {
        failure = failure == null && !stopped ? cause : failure;
    }

    private synchronized void end() {
        ended = true;
        notifyAll();
    }

    /** What the source refused with, which tells its failure from the target's. */
    synchronized @Nullable DatabaseException failure() {
        return failure;
    }

    /** The result's columns and dictionaries, without rows. It stays this feed's. */
    synchronized Batch shape() throws IOException {
        if (shape == null) {
            await(() -> shape != null || ended);
        }
        if (shape == null) {
            throw new IOException("the source failed");
        }
        return shape;
    }

    /** The next batch, which the caller closes, or null after the last. */
    synchronized @Nullable Batch next() throws IOException {
        await(() -> !waiting.isEmpty() || ended);
        if (failure != null) {
            throw new IOException("the source failed");
        }
        Waiting next = waiting.poll();
        waitingBytes -= next == null ? 0 : next.bytes;
        notifyAll();
        return next == null ? null : next.batch;
    }

    private synchronized void await(BooleanSupplier condition) throws InterruptedIOException {
        try {
            while (!stopped && !condition.getAsBoolean()) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stop();
        }
        if (stopped) {
            throw new InterruptedIOException("cancelled");
        }
    }

    /** Cancels the statement, and fails every wait from now on. Any thread may call. */
    synchronized void stop() {
        stopped = true;
        notifyAll();
        origin.stop();
    }

    /** Stops the statement and waits until its session is free. The shape stays until {@link #close}. */
    void finish() {
        stop();
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        finish();
        synchronized (this) {
            waiting.forEach(left -> left.batch.close());
            waiting.clear();
            if (shape != null) {
                shape.close();
            }
        }
    }
}
