package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.core.Session;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.run.RunListener;
import dev.pintail.core.run.RunOptions;
import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.RowStream;
import dev.pintail.data.engine.Condition;
import dev.pintail.data.engine.Sort;
import dev.pintail.data.engine.Totals;
import dev.pintail.data.engine.ValueFilter;
import dev.pintail.data.store.ResultStore;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.spi.Column;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.io.IOException;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the grid does to a result, with the types that other databases than DuckDB send. */
class StoredResultsTest {
    private static final String NUMERICS = "select * from (values (10.5), (9), (null), (-2), (1e40), (9.00)) t(n)";

    @AutoClose
    private final BufferAllocator allocator = new RootAllocator();

    private final ResultStore store = new ResultStore(allocator, 0);
    private final Task task = new Task();

    @AfterEach
    void closeStore() {
        store.close();
    }

    private void fetch(String target, String sql) throws Exception {
        try (Session session = Session.open(ConnectionPlan.of(List.of(target)), allocator, note -> {})) {
            session.newRun(Splitter.split(sql, session.dialect()), RunOptions.limited(-1))
                    .execute(new RunListener() {
                        @Override
                        public void result(Statement statement, List<Column> columns, RowStream rows)
                                throws IOException {
                            store.fill(rows, () -> {});
                        }

                        @Override
                        public void failed(StatementFailure failure) {
                            throw new AssertionError(failure.message());
                        }
                    });
        }
    }

    private long[] order(Rows rows) throws IOException {
        return rows.sourceRows(0, (int) rows.rowCount());
    }

    private long[] sorted(int column) throws IOException {
        return order(Sort.of(store, List.of(new Sort.Key(column, false, false)), task));
    }

    private String sum() throws IOException {
        return Totals.of(store, 0, store.rowCount(), List.of(0), task).sum().text();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void numericsThatArriveAsTextAreNumbers(boolean jdbc) throws Exception {
        String uri = Postgres.create("stored_" + jdbc);
        fetch(jdbc ? "jdbc:" + uri.replace("postgres@", "") + "?user=postgres" : uri, NUMERICS);
        assertThat(sorted(0)).containsExactly(3, 1, 5, 0, 4, 2);
        assertThat(order(new Condition("n > 9").apply(store, task))).containsExactly(0, 4);
        assertThat(order(new ValueFilter(0, 1, true, "").apply(store, task))).containsExactly(1, 5);
        assertThat(sum()).isEqualTo("1" + "0".repeat(38) + "26.50");
    }

    @Test
    void numericsInsideArraysAndCompositesAreNumbers() throws Exception {
        fetch(
                Postgres.create("stored_nested"),
                "create type pair as (n numeric, i interval);"
                        + " select array[n], (n, '1 day')::pair, (0, n * interval '1 hour')::pair from (values (10.5), (9), (-2), (100)) t(n)");
        for (int column = 0; column < 3; column++) {
            assertThat(sorted(column)).containsExactly(2, 1, 0, 3);
        }
    }

    @Test
    void aMixedColumnSortsAsSqliteDoesWithNullsLast() throws Exception {
        fetch(
                "sqlite::memory:",
                "select column1 v from (values ('9'), (10), (x'00'), (null), (9.5), ('10'), (9), (9.0))");
        assertThat(sorted(0)).containsExactly(6, 7, 4, 1, 5, 0, 2, 3);
        assertThat(order(new ValueFilter(0, 6, true, "").apply(store, task))).containsExactly(6, 7);
        assertThat(sum()).isEqualTo("37.5");
        Rows view = Sort.of(store, List.of(new Sort.Key(0, false, false)), task);
        assertThat(Totals.of(view, 2, 6, List.of(0), task).sum().text()).isEqualTo("19.5");
        assertThatThrownBy(() -> new Condition("v > 9").apply(store, task)).hasMessageContaining("try_cast");
        assertThat(order(new Condition("try_cast(v as double) > 9").apply(store, task)))
                .containsExactly(1, 4, 5);
    }
}
