package dev.pintail.data.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.data.store.ResultStore;
import dev.pintail.data.store.Rows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterTest extends StoredResults {
    private static final String ROWS = "select i, nullif(i % 5, 0) as \"the kind\", 'w' || i % 7 as w, [i, 1] as l,"
            + " date '2024-01-01' + i::int as d, json_object('a', i) as j from range(5000) r(i)";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "true",
                "null",
                "\"the kind\" = 2 or W like '%3'",
                "\"THE KIND\" is null -- note",
                "l[1] < 3",
                "extract(year from d) = 2025",
                "(j->>'a')::int = 7",
                "i > (select avg(i) from result)",
                "w in (')', ';', 'w1')"
            })
    void aConditionChoosesWhatTheDatabaseDoesAndKeepsTheOrder(String condition) throws Exception {
        execute("create table result as " + ROWS);
        Rows sorted = Sort.of(stored(ROWS), List.of(down(0)), task);
        assertThat(column(new Condition(condition).apply(sorted, task), 0))
                .isEqualTo(answer("select i from result where " + condition + "\norder by i desc"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            nope > 1                                  => has no column "nope"
            i >                                       => one whole expression
            true) order by (1                         => one whole expression
            true; select 1                            => syntax error
            i in (from range(3))                      => table function
            w > 3                                     => VARCHAR
            """)
    void aWrongConditionSaysWhy(String condition, String words) throws Exception {
        ResultStore store = stored(ROWS + " limit 3");
        assertThatThrownBy(() -> new Condition(condition).apply(store, task))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aConditionCannotReadAFile(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a.csv"), "a\n1\n");
        ResultStore store = stored("select 1 as i");
        assertThatThrownBy(() -> new Condition("i in (from '" + file + "')").apply(store, task))
                .isInstanceOf(IOException.class);
    }

    @Test
    void repeatedNamesHaveASuffix() throws Exception {
        ResultStore store = stored("select i as n, -i as n, i * 2 as pintail_row from range(4) r(i)");
        List<String> names = Engine.names(store);
        assertThat(column(new Condition(names.get(1) + " = -1 or " + names.get(2) + " = 6").apply(store, task), 0))
                .containsExactly("1", "3");
    }

    @Test
    void numbersSentAsTextCompareExactlyOrWithAWarning() throws Exception {
        assertThat(column(new Condition("n > 9").apply(numerics("9", "9.000000000000000000001", "10", null), task), 0))
                .containsExactly("9.000000000000000000001", "10");
        assertThat(task.warning()).isEmpty();
        assertThat(column(new Condition("n > 9").apply(numerics("1.000000000000000000001", "NaN"), task), 0))
                .containsExactly("NaN");
        assertThat(task.warning()).isEqualTo("\"n\" was compared to 15 digits");
    }

    @Test
    void aValueIsTheSameInAnySpellingAndNullIsOne() throws Exception {
        ResultStore store = numerics("1.50", "1.5", null, "15", "NaN", "NaN");
        assertThat(column(new ValueFilter(0, 0, true, "").apply(store, task), 0))
                .containsExactly("1.50", "1.5");
        assertThat(column(new ValueFilter(0, 0, false, "").apply(store, task), 0))
                .containsExactly(null, "15", "NaN", "NaN");
        assertThat(column(new ValueFilter(0, 2, true, "").apply(store, task), 0))
                .containsExactly((String) null);
        assertThat(column(new ValueFilter(0, 4, true, "").apply(store, task), 0))
                .hasSize(2);
    }

    @Test
    void everyTypeCanBeFiltered() throws Exception {
        ResultStore store = stored("select * exclude (bignum), 5::bignum as b from test_all_types()");
        for (int column = 0; column < store.schema().getFields().size(); column++) {
            List<String> values = column(store, column);
            assertThat(column(new ValueFilter(column, 1, true, "").apply(store, task), column))
                    .isEqualTo(values.stream()
                            .filter(value -> Objects.equals(value, values.get(1)))
                            .toList());
        }
        assertThat(new Condition("columns(* exclude (b, pintail_row)) is null")
                        .apply(store, task)
                        .sourceRows(0, 1))
                .containsExactly(2);
    }

    @Test
    void anyWalkThroughCriteriaGivesTheDatabasesRows() throws Exception {
        execute("create table t as select i, hash(i) % 9 as a, hash(i, 1) % 4 as b from range(3000) r(i)");
        ResultStore store = stored("from t order by i");
        Arranger arranger = new Arranger(store);
        List<Filter> filters = List.of(new Condition("a > 2"), new Condition("b <> 1"), new Condition("i % 2 = 0"));
        Random random = new Random(5);
        Rows shown = store;
        for (int step = 0; step < 25; step++) {
            List<Filter> some = filters.subList(random.nextInt(2), 1 + random.nextInt(3));
            int key = random.nextInt(3);
            Rows before = shown;
            shown = arranger.arrange(new Criteria(some, key == 0 ? List.of() : List.of(down(key))), shown, task)
                    .rows();
            String where = some.stream().map(filter -> " and " + filter.words()).collect(Collectors.joining());
            assertThat(column(shown, 0))
                    .isEqualTo(answer("from t where true" + where + " order by "
                            + (key == 0 ? "" : (key + 1) + " desc, ") + "i"));
            assertThat(column(before, 0)).isNotEmpty();
        }
    }
}
