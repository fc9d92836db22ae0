package dev.pintail.data.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.data.store.ResultStore;
import dev.pintail.data.store.Rows;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotalsTest extends StoredResults {
    private String totals(Rows rows, long from, long to) throws IOException {
        Totals totals = Totals.of(
                rows,
                from,
                to,
                IntStream.range(0, rows.schema().getFields().size()).boxed().toList(),
                task);
        return totals.count()
                + (totals.numbers() == 0 ? "" : " " + spelled(totals.sum()) + " " + spelled(totals.mean()));
    }

    private static String spelled(Totals.Figure figure) {
        return (figure.exact() ? "" : "~") + figure.text();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            values (1), (2), (null)                                 => 2 3 1.5
            values (1), (1), (2)                                    => 3 4 ~1.3333
            select 9223372036854775807 from range(3)                => 3 27670116110564327421 9223372036854775807
            select 999999999999999999 from range(100)               => 100 99999999999999999900 999999999999999999
            values (0.10), (0.20), (-0.30)                          => 3 0.00 0
            values (0.1::double), (0.2)                             => 2 0.3 0.15
            values (0.1::float), (0.2)                              => 2 0.3 0.15
            values (1e308), (1e308), (1.0)                          => 3 ~2e+308 ~6.666666667e+307
            values (1e20), (1.0), (-1e20)                           => 3 1 ~0.3333333333
            values ('inf'::double), (1)                             => 2 inf inf
            values ('inf'::double), ('-inf')                        => 2 nan nan
            select 1::hugeint, 2::bignum, '3', true, [4], 5::variant => 6 8 ~2.6667
            select 'a', date '2024-01-01', null                     => 2
            """)
    void addsUpExactly(String sql, String expected) throws Exception {
        ResultStore store = stored(sql);
        assertThat(totals(store, 0, store.rowCount())).isEqualTo(expected);
    }

    @Test
    void numbersSentAsTextAddUp() throws Exception {
        assertThat(totals(numerics("1" + "0".repeat(40), "0.5", "-1E+40"), 0, 3))
                .isEqualTo("3 0.5 ~0.16667");
    }

    @Test
    void aRangeOfSortedRowsCountsOnlyThose() throws Exception {
        Rows sorted = Sort.of(stored("from range(50000)"), List.of(down(0)), task);
        assertThat(totals(sorted, 1, 3)).isEqualTo("2 99995 49997.5");
        assertThat(totals(sorted, 19_999, 50_000)).isEqualTo("30001 450015000 15000");
    }
}
