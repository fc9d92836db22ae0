package dev.pintail.data.store;

import dev.pintail.data.Batch;
import dev.pintail.data.RowStream;
import dev.pintail.data.text.Quantities;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The batches of one result: in memory while the budget has room, and otherwise in a private temporary file. One thread
 * fills it while others read the rows that have arrived.
 */
public final class ResultStore implements Rows, AutoCloseable {
    public static final long DEFAULT_MEMORY_BUDGET = 128L << 20;

    /** What a held vector costs on the heap, which matters where a driver sends few rows at a time. */
    private static final int VECTOR_BYTES = 1024;

    private static final long CANCEL_CHECK_MILLIS = 20;

    private final BufferAllocator allocator;
    private final Budget budget;
    private final boolean pauses;
    private final List<RowNumbers> views = new ArrayList<>();
    private volatile @Nullable Shelf shelf;
    private volatile Fetch fetch = Fetch.LOADING;
    private volatile @Nullable String pause;
    private volatile long largestBatchBytes;
    private volatile boolean truncated;
    private volatile boolean closed;
    private boolean diskFailed;
    private boolean abandoned;
    private long memoryUsed;
    private long diskUsed;
    /** How far this result may go past the disk budget. */
    private long allowance;

    /** A store with a budget of its own that never pauses. */
    public ResultStore(BufferAllocator allocator, long memoryBudgetBytes) {
        this(allocator, new Budget(memoryBudgetBytes, Budget.UNLIMITED), false);
    }

    /**
     * A store whose fill pauses at the disk budget, or when the disk takes no more. The allocator must share a root
     * with that of the rows, and outlive the store.
     */
    public ResultStore(BufferAllocator allocator, Budget budget) {
        this(allocator, budget, true);
    }

    private ResultStore(BufferAllocator allocator, Budget budget, boolean pauses) {
        this.allocator = allocator;
        this.budget = budget;
        this.pauses = pauses;
    }

    /**
     * Reads {@code rows} to their end, calling {@code progress} after each batch and at each start and end of a pause.
     * After an exception the rows that arrived stay readable. Closing the store meanwhile ends this with an exception.
     */
    public void fill(RowStream rows, Runnable progress) throws IOException {
        Fetch end = Fetch.STOPPED;
        try {
            Shelf batches = begin(rows);
            while (rows.loadNextBatch()) {
                try (Batch batch = Batch.retain(rows, allocator)) {
                    while (!keep(batch, batches)) {
                        progress.run();
                        awaitResume();
                        progress.run();
                    }
                }
                progress.run();
            }
            truncated = rows.truncated();
            end = Fetch.COMPLETE;
        } finally {
            enter(end, null);
        }
    }

    private synchronized Shelf begin(RowStream rows) throws IOException {
        requireOpen();
        Shelf begun = new Shelf(Batch.emptyLike(rows.schema(), rows, allocator), allocator, budget);
        shelf = begun;
        return begun;
    }

    /** Returns false if the fetch has to pause. */
    private boolean keep(Batch batch, Shelf batches) throws IOException {
        long bytes = batch.bytes();
        long cost = bytes + (long) VECTOR_BYTES * batch.root().getFieldVectors().size();
        synchronized (this) {
            requireOpen();
            largestBatchBytes = Math.max(largestBatchBytes, bytes);
            boolean fits = budget.takeMemory(cost);
            memoryUsed += fits ? cost : 0;
            if (fits || batches.rowCount() == 0) {
                batches.hold(batch);
                return true;
            }
            if (allowance <= 0 && !budget.hasDisk()) {
                diskFailed = false;
                enter(Fetch.PAUSED, "the disk budget of " + Quantities.size(budget.diskBytes()) + " is used up");
                return false;
            }
        }
        try {
            spilled(batches.spill(batch));
            return true;
        } catch (IOException e) {
            requireOpen();
            if (!pauses) {
                throw e;
            }
            synchronized (this) {
                diskFailed = true;
                enter(Fetch.PAUSED, e.getMessage());
            }
            return false;
        }
    }

    private synchronized void spilled(long bytes) throws IOException {
        requireOpen();
        budget.takeDisk(bytes);
        diskUsed += bytes;
        allowance -= bytes;
    }

    private synchronized void enter(Fetch next, @Nullable String reason) {
        pause = reason;
        fetch = next;
        notifyAll();
    }

    private synchronized void awaitResume() throws IOException {
        while (fetch == Fetch.PAUSED) {
            requireOpen();
            if (abandoned) {
                throw new InterruptedIOException("cancelled");
            }
            sleep(0);
        }
    }

    /** Why the fetch is paused, or null. */
    public @Nullable String pause() {
        return pause;
    }

    /** Lets a paused fetch go on: for another disk budget, or for another try at a full disk. */
    public synchronized void resume() {
        if (fetch == Fetch.PAUSED) {
            allowance = diskFailed ? allowance : Math.max(1, budget.diskBytes());
            enter(Fetch.LOADING, null);
        }
    }

    /** Makes a pause, now or later, end the fill with an exception. It goes with cancelling the statement. */
    public synchronized void abandon() {
        abandoned = true;
        notifyAll();
    }

    @Override
    public synchronized void awaitRest(Task task) throws IOException {
        resume();
        for (awaitPause(task); fetch == Fetch.PAUSED; awaitPause(task)) {
            if (diskFailed) {
                throw new IOException(pause);
            }
            resume();
        }
    }

    @Override
    public synchronized void awaitPause(Task task) throws IOException {
        while (fetch == Fetch.LOADING) {
            task.enter(Task.Phase.WAITING);
            task.check();
            requireOpen();
            sleep(CANCEL_CHECK_MILLIS);
        }
        task.enter(Task.Phase.READING);
    }

    @SuppressWarnings("WaitNotInLoop")
    private synchronized void sleep(long millis) throws InterruptedIOException {
        try {
            wait(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("cancelled");
        }
    }

    @Override
    public ResultStore store() {
        return this;
    }

    @Override
    public long rowCount() {
        Shelf batches = shelf;
        return batches == null ? 0 : batches.rowCount();
    }

    @Override
    public Fetch fetch() {
        return fetch;
    }

    @Override
    public boolean truncated() {
        return truncated;
    }

    @Override
    public long[] sourceRows(long from, int count) {
        long[] rows = new long[count];
        Arrays.setAll(rows, i -> from + i);
        return rows;
    }

    @Override
    public Rows unsorted() {
        return this;
    }

    @Override
    public Schema schema() {
        return shelf().shape().root().getSchema();
    }

    @Override
    public BufferAllocator allocator() {
        return allocator;
    }

    @Override
    public <T extends @Nullable Object> T read(long row, RowReader<T> reader) throws IOException {
        return shelf().read(row, reader);
    }

    /** Streams the rows that are here now. */
    public ArrowReader replay() throws IOException {
        return replay(new Task());
    }

    @Override
    public ArrowReader replay(long from, long to, List<Integer> columns, Task task) throws IOException {
        requireOpen();
        Objects.checkFromToIndex(from, to, rowCount());
        return new Replay(this, from, to, columns, Gather.WINDOW_BYTES, task);
    }

    /** The size of the largest batch so far, and so a bound on that of any value. */
    public long largestBatchBytes() {
        return largestBatchBytes;
    }

    Budget budget() {
        return budget;
    }

    Shelf shelf() {
        return Objects.requireNonNull(shelf, "the store has not been filled");
    }

    /** Row numbers that are closed with this store. */
    synchronized RowNumbers newRowNumbers() throws IOException {
        requireOpen();
        RowNumbers numbers = new RowNumbers(budget);
        views.removeIf(RowNumbers::isClosed);
        views.add(numbers);
        return numbers;
    }

    public boolean isClosed() {
        return closed;
    }

    void requireOpen() throws IOException {
        if (closed) {
            throw closedFailure();
        }
    }

    static IOException closedFailure() {
        return new IOException("the result has been closed");
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        notifyAll();
        budget.release(memoryUsed, diskUsed);
        views.forEach(RowNumbers::close);
        Shelf batches = shelf;
        if (batches != null) {
            batches.close();
        }
    }
}
