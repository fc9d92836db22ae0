package dev.pintail.data.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.adbc.internal.scratch.ScratchSpace;
import dev.pintail.data.RowStream;
import dev.pintail.data.text.ValueText;
import dev.pintail.embedded.EmbeddedDuckDb;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultStoreTest {
    private static final String EVERY_TYPE =
            "select i, i as i, t.* exclude (bignum), [small_enum] from range(2500) r(i), test_all_types() t";

    @AutoClose
    private final BufferAllocator allocator = new RootAllocator();

    private interface Sink {
        void take(RowStream rows) throws IOException;
    }

    /** The database is closed on return, so what a store holds must not depend on it. */
    private void query(String sql, Sink sink) throws Exception {
        try (var database = EmbeddedDuckDb.open(Map.of("threads", "1"), allocator);
                var connection = database.connect();
                var statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            try (var result = statement.executeQuery()) {
                sink.take(new RowStream(result.getReader(), RowStream.NO_LIMIT, allocator));
            }
        }
    }

    private static String row(VectorSchemaRoot root, DictionaryProvider dictionaries, int index) throws IOException {
        List<String> texts = new ArrayList<>();
        for (var vector : root.getFieldVectors()) {
            texts.add(ValueText.of(vector, dictionaries).text(index));
        }
        return texts.toString();
    }

    private static void collect(ArrowReader reader, List<String> rows) throws IOException {
        while (reader.loadNextBatch()) {
            for (int i = 0; i < reader.getVectorSchemaRoot().getRowCount(); i++) {
                rows.add(row(reader.getVectorSchemaRoot(), reader, i));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {0, ResultStore.DEFAULT_MEMORY_BUDGET})
    void givesBackEveryTypeInAnyOrder(long budget) throws Exception {
        List<String> expected = new ArrayList<>();
        query(EVERY_TYPE, rows -> collect(rows, expected));
        try (ResultStore store = new ResultStore(allocator, budget)) {
            query(EVERY_TYPE, rows -> store.fill(rows, () -> {}));
            assertThat(store.rowCount()).isEqualTo(7500);
            for (int wanted : new Random(3).ints(100, 0, 7500).toArray()) {
                String found = store.read(wanted, (batch, index) -> row(batch.root(), batch, index));
                assertThat(found).isEqualTo(expected.get(wanted));
            }
            List<String> replayed = new ArrayList<>();
            try (ArrowReader replay = store.replay()) {
                collect(replay, replayed);
            }
            assertThat(replayed).isEqualTo(expected);
        }
    }

    @Test
    void holdsNoMoreThanItsBudgetAndAFewBatches() throws Exception {
        try (ResultStore store = new ResultStore(allocator, 1 << 20)) {
            query("from range(2000000)", rows -> store.fill(rows, () -> {}));
            for (long wanted = 0; wanted < 2_000_000; wanted += 9_999) {
                String found = store.read(wanted, (batch, index) -> row(batch.root(), batch, index));
                assertThat(found).isEqualTo("[" + wanted + "]");
            }
            assertThat(allocator.getPeakMemoryAllocation()).isLessThan(3 << 20);
        }
    }

    /** Fills the store on another thread, and returns once that has paused. */
    private Future<?> fillUntilPaused(ResultStore store) throws IOException {
        FutureTask<?> fill = new FutureTask<>(() -> {
            query("from range(300000)", rows -> store.fill(rows, () -> {}));
            return null;
        });
        new Thread(fill).start();
        store.awaitPause(new Task());
        assertThat(store.fetch()).isEqualTo(Rows.Fetch.PAUSED);
        return fill;
    }

    private static void assertCounts(ResultStore store, long rows) throws IOException {
        List<String> found = new ArrayList<>();
        try (ArrowReader replay = store.replay()) {
            collect(replay, found);
        }
        assertThat(found)
                .isEqualTo(LongStream.range(0, rows)
                        .mapToObj(row -> "[" + row + "]")
                        .toList());
    }

    @Test
    void pausesAtEachDiskBudgetAndLosesNoRow() throws Exception {
        try (ResultStore store = new ResultStore(allocator, new Budget(0, 500_000))) {
            Future<?> fill = fillUntilPaused(store);
            long first = store.rowCount();
            assertThat(store.pause()).contains("disk budget of 500.0 kB");
            store.resume();
            store.awaitPause(new Task());
            assertThat(store.rowCount()).isBetween(first + 1, 2 * first);
            store.awaitRest(new Task());
            fill.get();
            assertCounts(store, 300_000);
        }
    }

    @Test
    void aClosedResultGivesItsBudgetBack() throws Exception {
        Budget budget = new Budget(100_000, 100_000);
        Set<Long> counts = new HashSet<>();
        for (int round = 0; round < 2; round++) {
            try (ResultStore store = new ResultStore(allocator, budget)) {
                Future<?> fill = fillUntilPaused(store);
                store.abandon();
                assertThatThrownBy(fill::get).hasCauseInstanceOf(InterruptedIOException.class);
                assertThat(store.fetch()).isEqualTo(Rows.Fetch.STOPPED);
                counts.add(store.rowCount());
            }
        }
        assertThat(counts).hasSize(1);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskKeepsWhatWasFetched() throws Exception {
        Budget.Disk full = () -> FileChannel.open(Path.of("/dev/full"), StandardOpenOption.WRITE);
        try (ResultStore store = new ResultStore(allocator, new Budget(200_000, Budget.UNLIMITED, full))) {
            Future<?> fill = fillUntilPaused(store);
            assertThat(store.pause()).endsWith(" in " + ScratchSpace.parent());
            assertThatThrownBy(() -> store.awaitRest(new Task())).hasMessage(store.pause());
            store.abandon();
            assertThatThrownBy(fill::get).hasCauseInstanceOf(InterruptedIOException.class);
            assertThat(store.rowCount()).isPositive();
            assertCounts(store, store.rowCount());
        }
    }

    @Test
    void goesOnOnceTheDiskHasRoom() throws Exception {
        AtomicBoolean room = new AtomicBoolean();
        Budget.Disk disk = () -> {
            if (!room.get()) {
                throw new IOException("no room");
            }
            return ScratchSpace.openFile("rows");
        };
        try (ResultStore store = new ResultStore(allocator, new Budget(0, Budget.UNLIMITED, disk))) {
            Future<?> fill = fillUntilPaused(store);
            room.set(true);
            store.resume();
            fill.get();
            assertCounts(store, 300_000);
        }
    }

    @Test
    void closingEndsAFill() {
        ResultStore store = new ResultStore(allocator, 0);
        assertThatThrownBy(() -> query("from range(100000)", rows -> store.fill(rows, store::close)))
                .hasMessage("the result has been closed");
    }
}
