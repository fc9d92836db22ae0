package dev.pintail.data.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.data.DuckDbTest;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.text.RandomSql;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** DuckDB reads back what is written. {@code -Dpintail.types=N} tries more random types. */
class ParquetFileTest extends DuckDbTest {
    @TempDir
    Path directory;

    private int files;

    /** Writes the table t, and returns the file's name as a literal. */
    private String written() throws Exception {
        Path file = directory.resolve(files++ + ".parquet");
        try (OutputStream out = Files.newOutputStream(file)) {
            write(Format.PARQUET, "from t", RowStream.NO_LIMIT, defaults, out);
        }
        return "'" + file + "'";
    }

    private void assertSameRows(String file, String what) throws Exception {
        assertThat(texts("select count(*), count(*) filter (a.v::varchar is distinct from b.v::varchar) from t a"
                        + " positional join " + file + " b"))
                .as(what)
                .isEqualTo(texts("select count(*), 0 from t"));
    }

    @Test
    void randomTypesComeBack() throws Exception {
        int tried = 0;
        for (int seed = 0; tried < Integer.getInteger("pintail.types", 120); seed++) {
            var sql = new RandomSql(seed * 0x9E3779B97F4A7C15L);
            RandomSql.Type type = sql.type(seed % 4);
            // These change their form on the way, or their text when they are nested and become text.
            String changed = seed % 4 == 0 ? "variant" : "variant|union|tuple|timestamp_s|geometry|json.[1-9]";
            if (type.name().matches("(?s).*(" + changed + ").*")) {
                continue;
            }
            String values = IntStream.range(0, 8)
                    .mapToObj(k -> "(" + k + ", " + sql.orNull(type) + ")")
                    .collect(Collectors.joining(", ", "values ", ""));
            // Few rows are stored plain. Many get a dictionary, with both runs and packed indexes.
            execute("create or replace table t as select v from range(" + (tried++ % 3 == 0 ? 8 : 2500)
                    + ") r(i) join (" + values
                    + ") s(k, v) on k = if(i < 8, i, if(i % 500 < 100, i // 500, hash(i) % 8)) order by i");
            assertSameRows(written(), values);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            tinyint       => 5, -128, 127
            utinyint      => 5, 255, 0
            usmallint     => 5, 65535, 1
            uinteger      => 5, 4294967295, 2
            bigint        => 5, -9223372036854775808, 9223372036854775807
            ubigint       => 5, 18446744073709551615, 3
            float         => 0.5, -2, 3e38
            double        => 0.5, -1e300, 7
            decimal(4,1)  => 1.5, -999.9, 999.9
            decimal(18,1) => 1.5, -99999999999999999.9, 7
            decimal(38,1) => 1.5, -25.6, -0.1, 25.6, 1e30
            varchar       => 'b', 'é', 'ab', 'abc', '🦆'
            varchar       => 'the middle', 'the élan', 'the early one', 'the early'
            boolean       => true, false
            boolean       => false, false, true
            boolean       => true
            boolean       => false
            date          => '2024-01-01', '0044-03-15 (BC)', '9999-01-01'
            timestamp     => '2024-01-01', '1900-01-01 01:02:03.000004'
            uuid          => 'ffffffff-0000-0000-0000-000000000000', '00000001-0000-0000-0000-000000000000'
            """)
    void boundsAreTheLeastAndTheGreatest(String type, String values) throws Exception {
        String list = Stream.of(values.split(", "))
                .map(value -> "(" + value + ")::" + type)
                .collect(Collectors.joining(", ", "[null, ", "]"));
        for (int copies : List.of(1, 100)) {
            execute("create or replace table t as select unnest(" + list + ") v from range(" + copies + ")");
            String file = written();
            assertThat(texts("select stats_min_value::" + type + ", stats_max_value::" + type + ", stats_null_count,"
                            + " encodings like '%DICTIONARY%' from parquet_metadata(" + file + ")"))
                    .isEqualTo(texts("select min(v), max(v), " + copies + ", " + (copies > 1 && !type.equals("boolean"))
                            + " from t"));
            assertSameRows(file, type);
        }
    }

    @Test
    void aFilterFindsNanBothZerosAndLongText() throws Exception {
        execute(
                "create table t as from (values ('nan'::double, '-0.0'::double, repeat('z', 999)), (1, 0, 'a')) s(n, z, s)");
        String count = "select count(*) from " + written() + " where ";
        assertThat(texts(count + "n > 2")).containsExactly(List.of("1"));
        assertThat(texts(count + "z = 0")).containsExactly(List.of("2"));
        assertThat(texts(count + "s = repeat('z', 999)")).containsExactly(List.of("1"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 255, 256, 257, 24_576, 24_577})
    void dictionariesOfEverySize(int entries) throws Exception {
        execute("create table t as select {'n': i % " + entries + ", 's': 'a longer text ' || i % " + entries
                + "} v from range(130000) r(i)");
        assertSameRows(written(), entries + " entries");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 122_880, 500_000})
    void rowGroupsKeepTheirOrder(int rows) throws Exception {
        execute("create table t as select {'n': i, 'odd': hash(i) % 2 = 1} v from range(" + rows + ") r(i)");
        assertSameRows(written(), rows + " rows");
    }

    @Test
    void aWriteThatFailsInTheBackgroundFailsTheFile() throws Exception {
        OutputStream full = new OutputStream() {
            private int room = 600_000;

            @Override
            public void write(int value) throws IOException {
                if (room-- == 0) {
                    throw new IOException("no space left");
                }
            }
        };
        assertThatThrownBy(() -> write(Format.PARQUET, "from range(500000)", RowStream.NO_LIMIT, defaults, full))
                .hasMessageContaining("no space left");
    }

    @Test
    void largeOffsetsAndCoordinateSystemsAreKept() throws Exception {
        execute("set arrow_large_buffer_size = true");
        execute("create table t as select [['a', null], [], null] v, 'POINT (1 2)'::geometry('OGC:CRS83') g");
        String file = written();
        assertThat(texts("select v, g, typeof(g) from " + file)).isEqualTo(texts("select v, g, typeof(g) from t"));
    }
}
