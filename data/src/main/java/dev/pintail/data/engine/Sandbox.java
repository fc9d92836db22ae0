package dev.pintail.data.engine;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.internal.scratch.ScratchSpace;
import dev.pintail.data.store.ResultStore;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.Quantities;
import dev.pintail.embedded.EmbeddedDuckDb;
import dev.pintail.embedded.files.SqlText;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/**
 * A DuckDB of its own for one task: bounded in memory, with private temporary space, and locked away from files,
 * extensions and the network. Cancelling the task or closing the store interrupts it. One thread uses it.
 */
final class Sandbox implements AutoCloseable {
    private static final long USUAL_MEMORY = 256L << 20;

    /** A larger batch may hold values that the usual memory cannot work on. */
    private static final long USUAL_BATCH_BYTES = 16L << 20;

    /** How often DuckDB may hold a value at once while it sorts or groups. It cannot put part of one on disk. */
    private static final int COPIES = 8;
    /** Each thread needs its share of the memory. */
    private static final int MOST_THREADS = 4;

    private static final long WATCH_MILLIS = 20;

    /** Looks at a batch, which is on loan for the call. */
    @FunctionalInterface
    interface BatchSink {
        void accept(ArrowReader batch) throws IOException;
    }

    private final ResultStore store;
    private final Task task;
    private final long memoryBytes;
    private final List<AutoCloseable> resources = new ArrayList<>();
    private final ManagedConnection connection;
    private final CountDownLatch closed = new CountDownLatch(1);
    private @Nullable ManagedStatement running;

    Sandbox(ResultStore store, Task task) throws IOException {
        this.store = store;
        this.task = task;
        long excess = Math.max(0, store.largestBatchBytes() - USUAL_BATCH_BYTES);
        memoryBytes =
                USUAL_MEMORY + Math.min(COPIES * excess, Runtime.getRuntime().maxMemory());
        try {
            Path folder = ScratchSpace.newPath("engine");
            resources.add(() -> ScratchSpace.remove(folder));
            ManagedDatabase database = EmbeddedDuckDb.open(settings(folder), store.allocator());
            resources.add(0, database);
            connection = database.connect();
            resources.add(0, connection);
            adoptTimeZone();
            run("SET enable_external_access = false");
            run("SET lock_configuration = true");
        } catch (AdbcException | IOException e) {
            AutoCloseables.close(e, resources);
            throw failure(e);
        }
        Thread watcher = new Thread(this::watch, "pintail-engine-watch");
        watcher.setDaemon(true);
        watcher.start();
    }

    private Map<String, String> settings(Path folder) {
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        return Map.of(
                "memory_limit",
                memoryBytes + "B",
                "threads",
                Integer.toString(threads),
                "temp_directory",
                folder.toString(),
                "autoinstall_known_extensions",
                "false",
                "autoload_known_extensions",
                "false");
    }

    /** So that a time in a condition means what the grid shows. A zone that DuckDB cannot name leaves the system's. */
    private void adoptTimeZone() throws IOException {
        for (Field field : store.schema().getFields()) {
            if (field.getType() instanceof ArrowType.Timestamp moment && moment.getTimezone() != null) {
                try {
                    run("SET TimeZone = " + SqlText.literal(moment.getTimezone()));
                    return;
                } catch (IOException unknownZone) {
                    task.check();
                }
            }
        }
    }

    /** An interrupt is repeated, because one that comes just before a statement starts is lost. */
    private void watch() {
        try {
            while (!closed.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
                if (task.isCancelled() || store.isClosed()) {
                    interrupt();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void interrupt() {
        try {
            if (running != null) {
                running.cancel();
            }
        } catch (AdbcException e) {
            // The statement is ending already, and the task is checked after it.
        }
    }

    private synchronized void setRunning(@Nullable ManagedStatement statement) {
        running = statement;
    }

    void load(String table, ArrowReader rows) throws IOException {
        try (ManagedStatement ingest = connection.bulkIngest(IngestTarget.of(table), BulkIngestMode.CREATE)) {
            ingest.bindStream(rows);
            ingest.executeUpdate();
        } catch (AdbcException e) {
            throw failure(e);
        }
    }

    void run(String sql) throws IOException {
        query(sql, batch -> {});
    }

    void query(String sql, BatchSink sink) throws IOException {
        task.check();
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            setRunning(statement);
            try {
                ArrowReader reader = statement.executeQuery().getReader();
                while (reader.loadNextBatch()) {
                    task.check();
                    sink.accept(reader);
                }
            } finally {
                setRunning(null);
            }
        } catch (AdbcException | IOException e) {
            throw failure(e);
        }
        // An interrupted stream may look as if it had ended.
        if (task.isCancelled() || store.isClosed()) {
            throw new InterruptedIOException("cancelled");
        }
    }

    /** DuckDB's first line, without the kind of error. The rest quotes SQL that the user did not write. */
    private IOException failure(Exception cause) {
        if (task.isCancelled() || store.isClosed()) {
            return new InterruptedIOException("cancelled");
        }
        String line = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        if (line.startsWith("Out of Memory")) {
            return new IOException(
                    "these values are too large to work on in " + Quantities.size(memoryBytes) + " of memory", cause);
        }
        return new IOException(line.replaceFirst("^[\\w ]+ Error: ", ""), cause);
    }

    @Override
    public void close() throws IOException {
        closed.countDown();
        try {
            AutoCloseables.close(resources);
        } catch (Exception e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
