package dev.pintail.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CursorsTest {
    private final BufferAllocator allocator = new RootAllocator();

    @AfterEach
    void nothingLeaks() {
        allocator.close();
    }

    private static List<String> read(Cursor cursor) throws DatabaseException {
        List<String> rows = new ArrayList<>();
        try (cursor) {
            while (cursor.reader().loadNextBatch()) {
                VectorSchemaRoot batch = cursor.reader().getVectorSchemaRoot();
                rows.addAll(batch.contentToTSVString().lines().skip(1).toList());
            }
        } catch (IOException e) {
            throw cursor.explain(e);
        }
        return rows;
    }

    private Cursor column(Object... values) throws DatabaseException {
        return Cursors.ofColumns(allocator, Map.of("v", Arrays.asList(values)));
    }

    @Test
    void everyJavaTypeHasALabelAndAllowsNull() throws Exception {
        List<Object> values = List.of(
                true,
                1,
                2L,
                0.5f,
                0.25,
                new BigDecimal("1.10"),
                "é",
                new byte[] {1},
                new UUID(1, 2),
                LocalDate.EPOCH,
                LocalTime.NOON,
                LocalDateTime.of(2000, 1, 1, 0, 0),
                Instant.EPOCH);
        List<String> names = values.stream().map(value -> "same").toList();
        Cursor cursor = Cursors.ofRows(allocator, names, List.of(values, Arrays.asList(new Object[values.size()])));
        assertThat(cursor.columns())
                .extracting(Column::typeLabel)
                .containsExactly("t/f", "#", "##", "#.#", "#.#", "#.#", "s", "0b", "uid", "d", "t", "ts", "ttz");
        List<String> rows = read(cursor);
        assertThat(rows.get(0)).startsWith("true\t1\t2\t0.5\t0.25\t1.10\té\t");
        assertThat(rows.get(1).split("\t")).containsOnly("null");
    }

    @Test
    void numbersWidenWithoutLosingDigits() throws Exception {
        assertThat(read(column(1, null, Long.MAX_VALUE))).containsExactly("1", "null", "9223372036854775807");
        assertThat(read(column(7, new BigDecimal("0.05"), BigInteger.TEN.pow(40))))
                .containsExactly("7.00", "0.05", "1" + "0".repeat(40) + ".00");
    }

    @Test
    void aValueThatWouldChangeIsRefused() {
        for (Object[] values : new Object[][] {
            {0.5, 9007199254740993L}, {1, "x"}, {Instant.ofEpochSecond(0, 1)}, {"\uD800"}, {List.of()}, {LocalDate.MAX}
        }) {
            assertThatThrownBy(() -> read(column(values))).hasMessageStartingWith("column \"v\" cannot hold");
        }
        RowLayout layout = RowLayout.empty().withDecimal("price", 4, 2);
        for (String price : List.of("2.555", "100")) {
            assertThatThrownBy(() -> read(Cursors.ofRows(allocator, layout, () -> List.of(new BigDecimal(price)))))
                    .hasMessageStartingWith("column \"price\" cannot hold the value in row 1");
        }
    }

    @Test
    void raggedInputIsRefused() {
        Map<String, List<Integer>> columns = new LinkedHashMap<>(Map.of("a", List.of(1, 2)));
        columns.put("b", List.of(1));
        assertThatThrownBy(() -> Cursors.ofColumns(allocator, columns)).hasMessage("column \"b\" has 1 of 2 values");
        assertThatThrownBy(() -> read(Cursors.ofRows(allocator, List.of("a"), List.of(List.of(1, 2)))))
                .hasMessage("row 1 has 2 values for 1 columns");
    }

    @Test
    void anEndlessSourceIsReadOnDemandAndClosedOnce() throws Exception {
        AtomicLong fetched = new AtomicLong();
        AtomicLong closes = new AtomicLong();
        RowSource endless = new RowSource() {
            @Override
            public List<?> next() {
                return List.of(fetched.incrementAndGet());
            }

            @Override
            public void close() {
                closes.incrementAndGet();
            }
        };
        try (Cursor cursor = Cursors.ofRows(allocator, RowLayout.empty().with("n", Long.class), endless)) {
            assertThat(fetched).hasValue(0);
            cursor.reader().loadNextBatch();
            assertThat(fetched).hasValue(cursor.reader().getVectorSchemaRoot().getRowCount());
            cursor.close();
        }
        assertThat(closes).hasValue(1);
    }

    @Test
    void aSourcesFailureArrivesAsItWasThrown() {
        DatabaseException lost = new DatabaseException(DatabaseException.Kind.CONNECTION, "gone");
        RowSource failing = () -> {
            throw lost;
        };
        assertThatThrownBy(() ->
                        read(Cursors.ofRows(allocator, RowLayout.empty().with("n", Long.class), failing)))
                .isSameAs(lost);
    }

    @Test
    void parquetSaysWhatItNeeds(@TempDir Path folder) throws Exception {
        Path file = Files.createFile(folder.resolve("x.parquet"));
        assertThatThrownBy(() -> Cursors.ofParquet(allocator, file)).hasMessageContaining("pintail-adapter-duckdb");
    }
}
