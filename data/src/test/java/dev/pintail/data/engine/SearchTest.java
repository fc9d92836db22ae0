package dev.pintail.data.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.data.store.ResultStore;
import dev.pintail.data.store.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest extends StoredResults {
    @ParameterizedTest
    @ValueSource(strings = {"W777", "1234", "ÉTÉ9", "nowhere", "-03-0"})
    void findsWhatReadingEveryCellFinds(String text) throws Exception {
        ResultStore store = stored("select i, nullif('w' || hash(i) % 3000, 'w5'), 'été' || hash(i) % 4000,"
                + " date '2000-01-01' + i::int from range(6000) r(i)");
        List<Integer> columns = List.of(3, 1, 0, 2);
        Random random = new Random(7);
        for (Rows rows : List.of(store, Sort.of(store, List.of(down(1)), task))) {
            TreeSet<Long> cells = new TreeSet<>();
            for (int place = 0; place < 4; place++) {
                List<String> values = column(rows, columns.get(place));
                for (int row = 0; row < values.size(); row++) {
                    if (values.get(row) != null && values.get(row).contains(text.toLowerCase(Locale.ROOT))) {
                        cells.add(4L * row + place);
                    }
                }
            }
            assertThat(cells.isEmpty()).isEqualTo(text.equals("nowhere"));
            Search search = new Search(text, rows, columns);
            List<Long> starts = new ArrayList<>(List.of(0L, 24_000L, (long) random.nextInt(24_000)));
            cells.stream().limit(3).forEach(cell -> starts.addAll(List.of(cell, cell + 1)));
            for (long start : starts) {
                assertThat(search.forwards(start, 6000, task))
                        .isEqualTo(match(cells.ceiling(start), cells.ceiling(0L), columns));
                assertThat(search.backwards(start, 6000, task))
                        .isEqualTo(match(cells.lower(start), cells.lower(24_000L), columns));
            }
        }
    }

    private static Optional<Search.Match> match(Long direct, Long wrapped, List<Integer> columns) {
        return Optional.ofNullable(direct != null ? direct : wrapped)
                .map(cell -> new Search.Match(cell / 4, columns.get((int) (cell % 4)), direct == null));
    }
}
