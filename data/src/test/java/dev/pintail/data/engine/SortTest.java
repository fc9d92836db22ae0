package dev.pintail.data.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.data.files.ScriptedReader;
import dev.pintail.data.store.ResultStore;
import dev.pintail.data.store.Rows;
import dev.pintail.data.text.RandomSql;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.apache.arrow.vector.DurationVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.IntervalDayVector;
import org.apache.arrow.vector.types.IntervalUnit;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortTest extends StoredResults {
    /** What Pintail orders in its own way, as the manual says. DuckDB compares nested intervals field by field. */
    private static final Pattern OWN_ORDER =
            Pattern.compile("(?i)union|variant|geometry|enum|(timetz|bit|interval).*[\\[)]");

    /** DuckDB's own sort can crash on some types with an array of fixed size, so it is asked about them as lists. */
    private static final Pattern FIXED_SIZE = Pattern.compile("\\[\\d+]");

    @Test
    void randomTypesSortAsTheDatabaseDoesAndKeepTheirValues() throws Exception {
        for (int seed = 0; seed < Integer.getInteger("pintail.types", 40); seed++) {
            RandomSql sql = new RandomSql(seed * 0x9E3779B97F4A7C15L);
            RandomSql.Type type = sql.type(seed % 3);
            StringJoiner values = new StringJoiner(", ", "create or replace table t as from (values ", ") v(i, v)");
            for (int i = 0; i < 12; i++) {
                values.add("(" + i + ", " + sql.orNull(type) + ")");
            }
            execute(values.toString());
            ResultStore store = stored("from t");
            boolean descending = seed % 2 == 1;
            Rows sorted = Sort.of(store, List.of(new Sort.Key(1, descending, false)), task);
            List<String> order = column(sorted, 0);
            List<String> original = column(store, 1);
            assertThat(column(sorted, 1))
                    .as(type.name())
                    .isEqualTo(order.stream()
                            .map(i -> original.get(Integer.parseInt(i)))
                            .toList());
            if (!OWN_ORDER.matcher(type.name()).find()) {
                assertThat(order)
                        .as("%s %s", type.name(), original)
                        .isEqualTo(answer("select i from t order by v::"
                                + FIXED_SIZE.matcher(type.name()).replaceAll("[]") + " " + (descending ? "desc" : "")
                                + " nulls last, i"));
            }
        }
    }

    @Test
    void sortsBySeveralColumnsOfOneNameAndKeepsTiesInOrder() throws Exception {
        String rows = "select i as n, nullif(hash(i) % 7, 3) as n, 'w' || hash(i, 1) % 50 as N from range(40000) r(i)";
        Rows byName = Sort.of(stored(rows), List.of(up(2)), task);
        assertThat(column(Sort.of(byName, List.of(down(1), up(2)), task), 0))
                .isEqualTo(answer(rows + " order by 2 desc nulls last, 3, 1"));
    }

    @Test
    void numbersSentAsTextSortByValue() throws Exception {
        String huge = "1" + "0".repeat(60);
        String[] order = {
            "-Infinity",
            "-" + huge,
            "-10",
            "-9.5",
            "-9",
            "0.00",
            "0.001",
            "9",
            "9.000000000000000000001",
            "10",
            huge,
            huge + ".1",
            "Infinity",
            "NaN",
            null
        };
        List<String> shuffled = new ArrayList<>(Arrays.asList(order));
        Collections.shuffle(shuffled, new Random(1));
        assertThat(column(Sort.of(numerics(shuffled.toArray(String[]::new)), List.of(up(0)), task), 0))
                .containsExactly(order);
    }

    @Test
    void aUnionSortsNumbersByValueAndThenText() throws Exception {
        execute("create table t (v union(i bigint, d double, s varchar))");
        execute("insert into t values ('10'), (10::bigint), (null), (9.5::double), (4611686018427387905::bigint)");
        execute("insert into t values (4611686018427387904::double), (-1::bigint)");
        assertThat(column(Sort.of(stored("from t"), List.of(up(0)), task), 0))
                .containsExactly("-1", "9.5", "10", "4.611686018427388e+18", "4611686018427387905", "10", null);
    }

    @Test
    void anEnumSortsAsDeclaredAndAnotherDictionaryByText() throws Exception {
        ResultStore store = stored("select unnest(['high', 'low', null, 'mid'])::enum('low', 'mid', 'high')");
        assertThat(column(Sort.of(store, List.of(new Sort.Key(0, false, true)), task), 0))
                .containsExactly("low", "mid", "high", null);
        assertThat(column(Sort.of(store, List.of(up(0)), task), 0)).containsExactly("high", "low", "mid", null);
    }

    @Test
    void timesThatDuckDbLacksSortExactly() throws Exception {
        ResultStore nanos = stored(Field.nullable("d", new ArrowType.Duration(TimeUnit.NANOSECOND)), 3, vector -> {
            for (int row = 0; row < 3; row++) {
                ((DurationVector) vector).setSafe(row, 3 - row);
            }
        });
        assertThat(Sort.of(nanos, List.of(up(0)), task).sourceRows(0, 3)).containsExactly(2, 1, 0);
        ResultStore days = stored(Field.nullable("d", new ArrowType.Interval(IntervalUnit.DAY_TIME)), 3, vector -> {
            ((IntervalDayVector) vector).setSafe(0, 10, 0);
            ((IntervalDayVector) vector).setSafe(1, 9, 5);
            ((IntervalDayVector) vector).setSafe(2, -1, 99);
        });
        assertThat(Sort.of(days, List.of(up(0)), task).sourceRows(0, 3)).containsExactly(2, 1, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"produce_arrow_string_view", "arrow_output_list_view", "arrow_large_buffer_size"})
    void viewsAndLargeOffsetsSortAndKeepTheirValues(String layout) throws Exception {
        execute("set arrow_output_version = '1.5'");
        execute("set " + layout + " = true");
        String rows =
                "select [nullif(repeat('x', i % 30) || hash(i), '0'), null] l, nullif(repeat('y', i % 30), '') s, i from range(5000) r(i)";
        Rows sorted = Sort.of(stored(rows), List.of(up(1), down(0)), task);
        assertThat(column(sorted, 0)).isEqualTo(answer(rows + " order by s, l desc, i"));
        assertThat(new Condition("s = 'yy'").apply(sorted, task).rowCount()).isEqualTo(167);
    }

    @Test
    void runsSortByTheirValues() throws Exception {
        Field field = new Field(
                "r",
                FieldType.notNullable(ArrowType.RunEndEncoded.INSTANCE),
                List.of(
                        Field.notNullable("run_ends", new ArrowType.Int(32, true)),
                        Field.nullable("values", new ArrowType.Int(32, true))));
        ResultStore store = stored(field, 5, vector -> {
            IntVector ends = (IntVector) vector.getChildrenFromFields().get(0);
            IntVector values = (IntVector) vector.getChildrenFromFields().get(1);
            ends.setSafe(0, 2);
            ends.setSafe(1, 3);
            ends.setSafe(2, 5);
            values.setSafe(0, 10);
            values.setSafe(2, 9);
            ends.setValueCount(3);
            values.setValueCount(3);
        });
        assertThat(column(Sort.of(store, List.of(up(0)), task), 0)).containsExactly("9", "9", "10", "10", null);
    }

    @Test
    void dictionariesThatChangeWithEachBatchAreMerged() throws Exception {
        try (var reader = ScriptedReader.ofDictionaries(
                allocator, List.of(List.of("teal", "eider"), List.of("smew", "teal", "coot")))) {
            assertThat(column(Sort.of(stored(reader), List.of(up(0)), task), 0))
                    .containsExactly("coot", "eider", "smew", "teal", "teal");
        }
    }

    @Test
    void aCancelEndsTheEnginesWork() throws Exception {
        ResultStore store = stored("from range(10)");
        try (Engine engine = Engine.over(store, List.of(0), task)) {
            CompletableFuture.delayedExecutor(50, java.util.concurrent.TimeUnit.MILLISECONDS)
                    .execute(task::cancel);
            assertThatThrownBy(() -> engine.texts("select count(*) from range(1000000000000) where hash(range) = 1"))
                    .isInstanceOf(InterruptedIOException.class);
        }
        assertThatThrownBy(() -> Sort.of(store, List.of(up(0)), task)).isInstanceOf(InterruptedIOException.class);
    }
}
