package dev.pintail.core.copy;

import dev.pintail.core.Session;
import dev.pintail.data.Batch;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.jspecify.annotations.Nullable;

/** One table or result on its way to one target. Use it once. The source is read on another thread meanwhile. */
public final class Copy {
    /** These two end a message, and name flags of the command line. */
    public static final String LOSSY_HINT = "; --allow-lossy rounds numbers and times that are too exact";

    public static final String MODE_HINT = "; give --mode replace or --mode append";

    /** One line of a plan. */
    public record Mapping(String column, String sourceType, String targetType) {}

    /** {@code changed} counts, by column, the values that were rounded. */
    public record Result(long rows, long bytes, Map<String, Long> changed) {}

    private final Extract extract;
    private final Target target;
    private final CopyOptions options;
    private final BufferAllocator allocator;
    private final Narrowing narrowing;
    private final AtomicLong rows = new AtomicLong();
    private final AtomicLong bytes = new AtomicLong();
    private final List<Runnable> stoppers = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;
    private volatile boolean verifying;
    private @Nullable Feed source;

    /** The allocator must share its root with those of both sessions. */
    public Copy(Extract extract, Target target, CopyOptions options, BufferAllocator allocator) {
        this.extract = extract;
        this.target = target;
        this.options = options;
        this.allocator = allocator;
        this.narrowing = new Narrowing(options.allowLossy());
    }

    /** What {@link #execute} would do. The source's statement is started and cancelled, and nothing is written. */
    public List<Mapping> plan() throws DatabaseException, IOException {
        try (Feed feed = feed(extract.origin(null, allocator, options.bufferBytes()))) {
            List<CopyColumn> columns = columnsOf(feed);
            feed.finish();
            try (Target.Delivery delivery = target.open(this)) {
                List<String> types = delivery.plan(columns);
                return IntStream.range(0, columns.size())
                        .mapToObj(i -> new Mapping(
                                columns.get(i).name(), columns.get(i).sourceType(), types.get(i)))
                        .toList();
            }
        }
    }

    /** If it throws, the target is as it was, unless a note has said that it cannot promise that. */
    public Result execute() throws DatabaseException, IOException {
        try (Feed feed = feed(extract.origin(target, allocator, options.bufferBytes()))) {
            List<CopyColumn> columns = columnsOf(feed);
            try (Target.Delivery delivery = target.open(this)) {
                delivery.plan(columns);
                Checksum expected = delivery.begin(columns);
                write(feed, delivery, columns, expected);
                if (options.verify()) {
                    verifying = true;
                    expected.require(delivery.readBack(columns), columns);
                }
                requireNotCancelled();
                delivery.commit();
                return new Result(rows.get(), bytes.get(), narrowing.changed());
            }
        }
    }

    private List<CopyColumn> columnsOf(Feed feed) throws DatabaseException, IOException {
        source = feed;
        try {
            return extract.describe(feed.shape().root().getSchema());
        } catch (IOException e) {
            throwFailureOf(feed, "cannot read the source: ");
            throw e;
        }
    }

    private void write(Feed feed, Target.Delivery delivery, List<CopyColumn> columns, Checksum expected)
            throws DatabaseException, IOException {
        Outgoing.Watcher watcher = batch -> {
            if (options.verify()) {
                expected.add(batch.root(), batch);
            }
            rows.addAndGet(batch.rowCount());
            bytes.addAndGet(batch.bytes());
        };
        try (Outgoing outgoing = outgoing(columns, watcher)) {
            try {
                OptionalLong taken = delivery.write(outgoing);
                if (!outgoing.ended() || taken.orElse(rows.get()) != rows.get()) {
                    throw new IOException("the target took " + (outgoing.ended() ? taken.orElse(0) : "only some")
                            + " of " + rows + " rows");
                }
            } catch (DatabaseException | IOException e) {
                IOException own = outgoing.failure();
                if (own == null) {
                    throw e;
                }
                throwFailureOf(feed, "cannot read the source: ");
                throw own;
            }
        }
    }

    private static void throwFailureOf(Feed feed, String context) throws DatabaseException {
        DatabaseException failure = feed.failure();
        if (failure != null) {
            throw failure.withMessage(context + failure.getMessage());
        }
    }

    /** The rows sent so far. Any thread may ask for this, the bytes and the stage. */
    public long rows() {
        return rows.get();
    }

    /** The size of the rows sent so far, as Arrow. */
    public long bytes() {
        return bytes.get();
    }

    public boolean isVerifying() {
        return verifying;
    }

    /** Stops both ends, after which {@link #execute} throws, unless it has begun to commit. Any thread may call. */
    public void cancel() {
        cancelled = true;
        stoppers.forEach(Runnable::run);
    }

    void onCancel(Runnable stopper) {
        stoppers.add(stopper);
        if (cancelled) {
            stopper.run();
        }
    }

    boolean isCancelled() {
        return cancelled;
    }

    void requireNotCancelled() throws InterruptedIOException {
        if (cancelled) {
            throw new InterruptedIOException("cancelled");
        }
    }

    CopyOptions options() {
        return options;
    }

    BufferAllocator allocator() {
        return allocator;
    }

    Narrowing narrowing() {
        return narrowing;
    }

    DictionaryProvider dictionaries() throws IOException {
        return Objects.requireNonNull(source).shape();
    }

    Outgoing outgoing(List<CopyColumn> columns, Outgoing.Watcher watcher) throws IOException {
        return new Outgoing(Objects.requireNonNull(source), columns, watcher, allocator);
    }

    Feed feed(Session session, String sql) throws DatabaseException {
        return feed(new StatementOrigin(session, Extract.only(session, sql), allocator, options.bufferBytes(), false));
    }

    private Feed feed(Origin origin) {
        Feed feed = new Feed(origin, allocator, options.bufferBytes());
        onCancel(feed::stop);
        return feed;
    }

    Checksum checksum(Session session, String sql, List<Checksum.Spelling> spellings)
            throws DatabaseException, IOException {
        Checksum sum = new Checksum(spellings);
        try (Feed feed = feed(session, sql)) {
            try {
                for (Batch next = feed.next(); next != null; next = feed.next()) {
                    try (Batch batch = next) {
                        sum.add(batch.root(), batch);
                    }
                }
            } catch (IOException e) {
                throwFailureOf(feed, "cannot read the target back: ");
                throw e;
            }
        }
        return sum;
    }
}
