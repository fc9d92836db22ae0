package dev.pintail.data.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.internal.scratch.ScratchSpace;
import dev.pintail.data.DuckDbTest;
import dev.pintail.data.RowStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.Test;

/** Windows of a few hundred rows stand in for a result of many gigabytes. */
class ReplayTest extends DuckDbTest {
    private static final String MIXED = """
            select i, repeat('x', i % 40) s, if(i % 7 = 0, null, [i, null]) l, {'e': ['a', 'b'][i % 2 + 1]::enum('b', 'a')} e
            from range(30000) r(i)""";
    private static final long WINDOW_BYTES = 40_000;

    private final Task task = new Task();
    private final List<FileChannel> files = new ArrayList<>();
    private int roomForFiles = Integer.MAX_VALUE;

    private ResultStore stored(String sql) throws Exception {
        ResultStore store = new ResultStore(allocator, new Budget(0, Budget.UNLIMITED, () -> {
            if (files.size() >= roomForFiles) {
                throw new IOException("no room");
            }
            files.add(ScratchSpace.openFile("rows"));
            return files.get(files.size() - 1);
        }));
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            store.fill(new RowStream(statement.executeQuery().getReader(), RowStream.NO_LIMIT, allocator), () -> {});
        }
        return store;
    }

    /** Checks a replay of all but the ends of the rows in an order, and returns how many files it opened. */
    private int replay(String sql, UnaryOperator<List<Integer>> arrange, int room) throws Exception {
        List<List<String>> all = texts(sql);
        List<Integer> order = arrange.apply(
                new ArrayList<>(IntStream.range(0, all.size()).boxed().toList()));
        try (ResultStore store = stored(sql)) {
            RowView view = RowView.ordered(store, sink -> {
                for (int row : order) {
                    sink.add(row);
                }
            });
            int before = files.size();
            roomForFiles = before + room;
            List<Integer> columns =
                    IntStream.range(0, all.get(0).size()).boxed().toList();
            try (ArrowReader replay = new Replay(view, 3, order.size() - 2, columns, WINDOW_BYTES, task)) {
                assertThat(texts(replay))
                        .isEqualTo(order.subList(3, order.size() - 2).stream()
                                .map(all::get)
                                .toList());
            }
            assertThat(task.percent()).isEqualTo(100);
            assertThat(files.subList(before, files.size())).noneMatch(FileChannel::isOpen);
            return files.size() - before;
        }
    }

    private static List<Integer> shuffled(List<Integer> rows) {
        Collections.shuffle(rows, new Random(5));
        return rows.subList(0, rows.size() * 9 / 10);
    }

    @Test
    void scatteredRowsComeThroughRuns() throws Exception {
        assertThat(replay(MIXED, ReplayTest::shuffled, 9)).isPositive();
    }

    @Test
    void runsKeepEveryType() throws Exception {
        String sql =
                "select i, i, t.* exclude (bignum, large_enum, medium_enum) from range(800) r(i), test_all_types() t";
        assertThat(replay(sql, ReplayTest::shuffled, 9)).isPositive();
    }

    @Test
    void withoutRoomForRunsTheRowsStillCome() throws Exception {
        assertThat(replay(MIXED, ReplayTest::shuffled, 2)).isEqualTo(2);
    }

    @Test
    void rowsThatLieTogetherAreNotCopied() throws Exception {
        UnaryOperator<List<Integer>> reversed =
                rows -> rows.stream().sorted(Comparator.reverseOrder()).toList();
        assertThat(replay("from range(100000)", reversed, 9)).isZero();
    }
}
