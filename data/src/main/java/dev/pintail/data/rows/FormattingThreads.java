package dev.pintail.data.rows;

import dev.pintail.data.Batch;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Threads that format batches side by side and take turns to write them, in the order submitted. */
final class FormattingThreads implements AutoCloseable {
    private static final int MAX_THREADS = 4;

    /** A source may deliver megabytes at a time and then pause. The queue must last through that pause. */
    private static final long MAX_WAITING_BYTES = 8 << 20;

    private static final int MAX_WAITING = 64;

    private record Job(Batch batch, long position, long bytes) {}

    private final RowFormat format;
    private final OutputStream stream;
    private final int threadLimit = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    private final List<Thread> threads = new ArrayList<>();

    // Guarded by this.
    private final Deque<Job> waiting = new ArrayDeque<>();
    /** The position of the batch whose turn it is to write. */
    private long turn;

    private long waitingBytes;
    private boolean closed;
    private @Nullable Throwable failure;

    FormattingThreads(RowFormat format, OutputStream stream) {
        this.format = format;
        this.stream = stream;
    }

    /**
     * Takes over a batch that follows the last one without a gap, waiting while the queue is full. Returns false once
     * a thread has failed; {@link #close} then throws the reason.
     */
    synchronized boolean submit(Batch batch, long position) {
        Job job = new Job(batch, position, batch.bytes());
        waiting.add(job);
        waitingBytes += job.bytes;
        if (threads.isEmpty()) {
            turn = position;
        }
        if (threads.size() < threadLimit) {
            var thread = new Thread(this::work, "pintail-format-" + threads.size());
            thread.setDaemon(true);
            thread.start();
            threads.add(thread);
        }
        notifyAll();
        try {
            while (isFull() && failure == null) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fail(e);
        }
        return failure == null;
    }

    private synchronized boolean isFull() {
        return waiting.size() >= MAX_WAITING || (waiting.size() >= threadLimit && waitingBytes >= MAX_WAITING_BYTES);
    }

    private void work() {
        try {
            var out = new Utf8Buffer(RowPipeline.PIECE);
            for (Job job = take(); job != null; job = take()) {
                try (Batch batch = job.batch) {
                    write(batch, job.position, out);
                }
            }
        } catch (IOException | InterruptedException | RuntimeException | Error e) {
            fail(e);
        }
    }

    private void write(Batch batch, long position, Utf8Buffer out) throws IOException, InterruptedException {
        ValueText[] columns = Columns.texts(batch.root(), batch, format);
        int count = batch.rowCount();
        for (int row = 0; row < count; ) {
            row = RowPipeline.appendPiece(format, columns, row, count, position, out);
            if (!awaitTurn(position)) {
                return;
            }
            out.drainTo(stream);
        }
        passTurn(position + count);
    }

    private synchronized @Nullable Job take() throws InterruptedException {
        while (waiting.isEmpty() && !closed && failure == null) {
            wait();
        }
        notifyAll();
        Job job = failure == null ? waiting.poll() : null;
        waitingBytes -= job == null ? 0 : job.bytes;
        return job;
    }

    private synchronized boolean awaitTurn(long position) throws InterruptedException {
        while (turn != position && failure == null) {
            wait();
        }
        return failure == null;
    }

    private synchronized void passTurn(long position) {
        turn = position;
        notifyAll();
    }

    private synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
        notifyAll();
    }

    /** Waits until what was submitted is written, or throws what stopped a thread. */
    @Override
    public void close() throws IOException {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        joinThreads();
        for (Job job : waiting) {
            job.batch.close();
        }
        if (failure instanceof IOException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        } else if (failure instanceof Error e) {
            throw e;
        } else if (failure != null) {
            throw new InterruptedIOException("interrupted while writing rows");
        }
    }

    /** An interrupt stops the work but not the wait, since the threads read memory that the caller will free. */
    private void joinThreads() {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    fail(e);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
