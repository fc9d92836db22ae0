package dev.pintail.data.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.adbc.ManagedStatement;
import dev.pintail.data.DuckDbTest;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.Tuning;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.text.MomentFormat;
import dev.pintail.embedded.files.DataFiles;
import dev.pintail.embedded.files.ReadOptions;
import dev.pintail.embedded.files.ReadSetting;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.zip.GZIPInputStream;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.util.ByteArrayReadableSeekableByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Pintail reads back what it writes. */
class OwnFilesTest extends DuckDbTest {
    private static final String[] PIECES = {
        "a", " ", "=1+1", "NULL", "\"", ",", ";", "\t", "\n", "\r", "\0", "\033", "<&>", "_x001B_", "_x005F", "_",
        "\uFFFF", "🦆"
    };

    private List<List<String>> back(
            Format format, String sql, WriteOptions options, Map<ReadSetting, List<String>> stated) throws Exception {
        var out = new ByteArrayOutputStream();
        write(format, sql, RowStream.NO_LIMIT, options, out);
        try (var files = new DataFiles(allocator, note -> {}, ReadOptions.of(stated))) {
            files.expose(
                    connection,
                    files.find(List.of("-"), new ByteArrayInputStream(out.toByteArray()))
                            .get(0),
                    "back",
                    false);
            List<List<String>> rows = texts("from back");
            execute((format == Format.ARROW ? "drop table" : "drop view") + " back");
            return rows;
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "TSV", "JSON", "JSONL", "PARQUET", "ARROW", "XLSX"})
    void emptyTextNullAndTheWordStayApart(Format format) throws Exception {
        String sql = "from (values (1, ''), (2, null), (3, 'NULL')) t(n, v)";
        assertThat(back(format, sql, defaults, Map.of())).isEqualTo(texts(sql));
        for (Compression compression : format.compressions()) {
            assertThat(back(format, sql, defaults.withCompression(compression), Map.of()))
                    .isEqualTo(texts(sql));
        }
        String alone = "select v from (" + sql + ")";
        assertThat(back(format, alone, defaults, Map.of())).isEqualTo(texts(alone));
    }

    @ParameterizedTest
    @CsvSource({"PARQUET, 'Time(MICROSECOND, 64)', 0", "ORC, Utf8, 1", "XLSX, xlsx cell, 0"})
    void eachFormatSaysHowItWouldStoreAColumn(Format format, String type, int noted) throws Exception {
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery("select time '12:00:00' t");
            ArrowReader rows = statement.executeQuery().getReader();
            assertThat(format.storedTypes(rows.getVectorSchemaRoot(), rows, notes::add))
                    .containsExactly(type);
        }
        assertThat(notes).hasSize(noted);
    }

    @ParameterizedTest
    @CsvSource({"700, 15", "9000, 2"})
    void arrowBatchesHaveTheChosenLength(int chunksize, int batches) throws Exception {
        String sql = "select i, [i::varchar, null] l, ['a', 'b'][i % 3]::enum('b', 'a') e from range(10000) r(i)";
        WriteOptions options = defaults.withCompression(Compression.LZ4).withTuning(Tuning.CHUNKSIZE, "" + chunksize);
        assertThat(back(Format.ARROW, sql, options, Map.of())).isEqualTo(texts(sql));
        var out = new ByteArrayOutputStream();
        write(Format.ARROW, sql, RowStream.NO_LIMIT, options, out);
        try (var file = new ArrowFileReader(new ByteArrayReadableSeekableByteChannel(out.toByteArray()), allocator)) {
            assertThat(file.getRecordBlocks()).hasSize(batches);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void randomTextComesBack(Format format) throws Exception {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            StringJoiner values = new StringJoiner(", ", "from (values ", ") t(a, b)");
            for (int row = 0; row < 40; row++) {
                values.add("(" + randomText(random) + ", " + randomText(random) + ")");
            }
            String nullString = format == Format.CSV && seed % 2 == 0 ? "NULL" : "";
            WriteOptions options = defaults.withNullString(nullString)
                    .withQuoteAll(seed % 3 == 0)
                    .withDelimiter(";|\t,".charAt(seed % 4));
            assertThat(back(
                            format,
                            values.toString(),
                            options,
                            Map.of(ReadSetting.NULL_STRING, List.of(nullString), ReadSetting.HEADER, List.of("true"))))
                    .as("seed " + seed)
                    .isEqualTo(texts(values.toString()));
        }
    }

    private static String randomText(Random random) {
        StringBuilder text = new StringBuilder();
        random.ints(random.nextInt(5), 0, PIECES.length).forEach(piece -> text.append(PIECES[piece]));
        return random.nextInt(5) == 0 ? "null" : "'" + text.toString().replace("\0", "' || chr(0) || '") + "'";
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            999999999999999                     =>
            9007199254740993                    => numbers of more than 15 digits
            12345678901234567.89                => numbers of more than 15 digits
            0.1::double + 0.2                   =>
            'nan'::double                       => NaN
            true                                =>
            date '1900-03-01'                   =>
            date '1900-02-28'                   => outside March 1900
            timestamp '9999-12-31 23:59:59.999' =>
            timestamp '2024-01-02 03:04:05.000006' => finer than a millisecond
            time '23:59:59.999'                 =>
            timestamptz '2024-01-02 03:04:05+00' => time zone
            [1, 2]                              => the values are written as text
            """)
    void aSheetHoldsEveryValueAndSaysWhichAreText(String value, String note) throws Exception {
        String sql = "select " + value + " as v";
        assertThat(back(Format.XLSX, sql, defaults.withSheet("a \"b\" & c"), Map.of()))
                .isEqualTo(texts(sql));
        assertThat(notes).hasSize(note == null ? 0 : 1).allMatch(line -> line.contains(note));
    }

    @Test
    void aSheetRefusesWhatExceedsItsLimits() {
        assertThatThrownBy(() -> discard("select null from range(1048576)"))
                .hasMessageContaining("at most 1,048,576 rows");
        assertThatThrownBy(() -> discard("select repeat('x', 32768) as v"))
                .hasMessage("cannot write column \"v\": a cell holds at most 32,767 characters, and row 1 has 32768");
    }

    private void discard(String sql) throws Exception {
        write(Format.XLSX, sql, RowStream.NO_LIMIT, defaults, OutputStream.nullOutputStream());
    }

    @Test
    void compressedTextOfAFailedResultHasNoEnding() {
        var out = new ByteArrayOutputStream();
        String sql = "select if(i < 1500000, 1, error('late')) from range(2000000) r(i)";
        assertThatThrownBy(() ->
                        write(Format.CSV, sql, RowStream.NO_LIMIT, defaults.withCompression(Compression.GZIP), out))
                .hasMessageContaining("late");
        assertThatThrownBy(() -> new GZIPInputStream(new ByteArrayInputStream(out.toByteArray())).readAllBytes())
                .isInstanceOf(IOException.class);
    }

    @Test
    void csvTakesItsOptions() throws Exception {
        WriteOptions options =
                defaults.withDelimiter('.').withEscapeFormulas(true).withDateFormat(new MomentFormat("%-d %b %Y"));
        assertThat(print(
                        Format.CSV,
                        "select -1.5 as \"=a\", ' @x' b, '-2' c, date '2024-02-01' d",
                        RowStream.NO_LIMIT,
                        options))
                .isEqualTo("'=a.b.c.d\n\"-1.5\".' @x.-2.1 Feb 2024\n");
        assertThat(print(Format.CSV, "select 1 a, null b", RowStream.NO_LIMIT, defaults.withQuoteAll(true)))
                .isEqualTo("\"a\",\"b\"\n\"1\",\n");
    }

    @Test
    void timestampsAreSpelledAsStrftimeDoes() throws Exception {
        // DuckDB leaves out the last three digits of %n.
        String format = MomentFormat.CODES.replace("%n", "") + " %-d %-H %%";
        String moments = " from (select make_timestamp((hash(i) % 9e15::ubigint)::bigint) t from range(300) r(i))";
        assertThat(print(
                        Format.JSONL,
                        "select t" + moments,
                        RowStream.NO_LIMIT,
                        defaults.withTimestampFormat(new MomentFormat(format))))
                .isEqualTo(print(Format.JSONL, "select strftime(t, '" + format + "') t" + moments));
    }
}
