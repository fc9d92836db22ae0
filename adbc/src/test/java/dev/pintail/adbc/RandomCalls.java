package dev.pintail.adbc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;

/**
 * Seeded sequences of calls with no regard for order or for what is closed. Any may fail, but only with a checked
 * exception, and once the databases and readers are closed no memory may be left. A crash ends the JVM.
 */
public final class RandomCalls {
    /** Opens the database under test. */
    public interface Opener {
        ManagedDatabase open(BufferAllocator allocator) throws AdbcException;
    }

    private final Opener opener;
    private final List<String> queries;
    private final BufferAllocator allocator;
    private final VectorSchemaRoot batch;
    private final List<ManagedDatabase> databases = new CopyOnWriteArrayList<>();
    private final List<ManagedConnection> connections = new CopyOnWriteArrayList<>();
    private final List<ManagedStatement> statements = new CopyOnWriteArrayList<>();
    private final List<ArrowReader> readers = new CopyOnWriteArrayList<>();
    private final AtomicInteger batchesRead = new AtomicInteger();
    private final AtomicInteger refusals = new AtomicInteger();
    private final boolean alone;

    private RandomCalls(
            Opener opener, List<String> queries, BufferAllocator allocator, VectorSchemaRoot batch, boolean alone) {
        this.opener = opener;
        this.queries = queries;
        this.allocator = allocator;
        this.batch = batch;
        this.alone = alone;
    }

    /** Makes so many calls on each thread. The threads share all objects. */
    public static void run(Opener opener, List<String> queries, long seed, int threads, int calls) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (BufferAllocator allocator = new RootAllocator();
                IntVector values = new IntVector("n", allocator)) {
            values.setSafe(0, 7);
            values.setValueCount(2);
            RandomCalls run = new RandomCalls(opener, queries, allocator, VectorSchemaRoot.of(values), threads == 1);
            List<Callable<Void>> sequences = new ArrayList<>();
            for (int i = 0; i < threads; i++) {
                Random random = new Random(seed * 1000 + i);
                sequences.add(() -> run.sequence(random, calls));
            }
            for (Future<Void> sequence : pool.invokeAll(sequences)) {
                sequence.get();
            }
            run.finish();
        } finally {
            pool.shutdown();
        }
    }

    private void finish() throws Exception {
        for (ManagedDatabase database : databases) {
            database.close();
        }
        for (ArrowReader reader : readers) {
            reader.close();
        }
        assertThat(batchesRead).as("batches read").hasPositiveValue();
        assertThat(refusals).as("calls refused").hasPositiveValue();
    }

    private Void sequence(Random random, int calls) throws Exception {
        openAll();
        for (int i = 0; i < calls; i++) {
            try {
                switch (random.nextInt(10)) {
                    case 0 -> onDatabase(random);
                    case 1, 2 -> onConnection(random, pick(random, connections));
                    case 3, 4 -> onReader(random);
                    default -> onStatement(random, pick(random, statements));
                }
            } catch (AdbcException | IOException refused) {
                refusals.incrementAndGet();
            }
        }
        return null;
    }

    private void openAll() throws AdbcException {
        ManagedDatabase database = opener.open(allocator);
        ManagedConnection connection = database.connect();
        ManagedStatement statement = connection.createStatement();
        databases.add(database);
        connections.add(connection);
        statements.add(statement);
    }

    private void onDatabase(Random random) throws AdbcException {
        ManagedDatabase database = pick(random, databases);
        switch (random.nextInt(30)) {
            case 0 -> database.close();
            case 1, 2 -> openAll();
            case 3 -> database.getOption(new TypedKey<>("uri", String.class));
            case 4 -> database.setOption(new TypedKey<>("unknown", Long.class), 1L);
            default -> connections.add(database.connect(Map.of()));
        }
    }

    private void onConnection(Random random, ManagedConnection connection) throws AdbcException {
        switch (random.nextInt(24)) {
            case 0 -> connection.close();
            case 1 -> connection.cancel();
            case 2 -> connection.commit();
            case 3 -> connection.rollback();
            case 4 -> connection.setAutoCommit(random.nextBoolean());
            case 5 -> readers.add(connection.getInfo());
            case 6 -> readers.add(connection.getObjects(GetObjectsDepth.TABLES, null, null, "t", null, null));
            case 7 -> readers.add(connection.getTableTypes());
            case 8 -> connection.getTableSchema(null, null, "t");
            case 9 -> connection.getCurrentCatalog();
            case 10 -> readers.add(connection.readPartition(ByteBuffer.allocate(random.nextInt(3))));
            case 11 -> readers.add(connection.getStatisticNames());
            case 12, 13, 14 ->
                statements.add(connection.bulkIngest("t", anyOf(random, List.of(BulkIngestMode.values()))));
            case 15 -> statements.add(connection.createStatement());
            default -> statements.add(Sql.statement(connection, anyOf(random, queries)));
        }
    }

    private void onStatement(Random random, ManagedStatement statement) throws AdbcException {
        switch (random.nextInt(24)) {
            case 0 -> statement.close();
            case 1 -> statement.cancel();
            case 2 -> statement.prepare();
            case 3 -> statement.getParameterSchema();
            case 4 -> statement.executeSchema();
            case 5 -> statement.executePartitioned();
            case 6 -> statement.getProgress();
            case 7 -> statement.setSubstraitPlan(ByteBuffer.allocate(random.nextInt(3)));
            case 8, 9 -> statement.bind(batch);
            case 10 -> {
                // Threads that share a reader would free a batch under one another, which Arrow itself does not allow.
                if (alone && !readers.isEmpty()) {
                    statement.bindStream(pick(random, readers));
                }
            }
            case 11, 12, 13 -> statement.executeUpdate();
            case 14, 15, 16 -> statement.setSqlQuery(anyOf(random, queries));
            default -> readers.add(statement.executeQuery().getReader());
        }
    }

    private void onReader(Random random) throws IOException {
        if (readers.isEmpty()) {
            return;
        }
        ArrowReader reader = pick(random, readers);
        if (random.nextInt(6) == 0) {
            reader.close();
        } else if (random.nextInt(6) > 0 && reader.loadNextBatch()) {
            batchesRead.incrementAndGet();
        }
        if (alone) {
            VectorSchemaRoot root = reader.getVectorSchemaRoot();
            if (root.getRowCount() > 0) {
                root.getFieldVectors().forEach(vector -> vector.getObject(root.getRowCount() - 1));
            }
        }
    }

    /** Mostly one of the newest, which are likely to be open. */
    private static <T> T pick(Random random, List<T> objects) {
        int size = objects.size();
        return objects.get(size - 1 - random.nextInt(random.nextInt(10) == 0 ? size : Math.min(size, 3)));
    }

    private static <T> T anyOf(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
