package dev.pintail.data.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.StreamDestination;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.embedded.EmbeddedDuckDb;
import dev.pintail.embedded.files.DataFiles;
import dev.pintail.embedded.files.ReadOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each format is written from a real query and read back as the relation {@code back}. */
class FileWritersTest {
    @TempDir
    Path directory;

    private final BufferAllocator allocator = new RootAllocator();
    private final List<String> notes = new ArrayList<>();
    private final DataFiles files = new DataFiles(allocator, notes::add, ReadOptions.NONE);
    private ManagedDatabase database;
    private ManagedConnection connection;

    @BeforeEach
    void connect() throws Exception {
        database = EmbeddedDuckDb.open(Map.of(), allocator);
        connection = database.connect();
    }

    @AfterEach
    void disconnect() throws Exception {
        database.close();
        files.close();
        allocator.close();
    }

    private ArrowReader query(String sql) throws Exception {
        ManagedStatement statement = connection.createStatement();
        statement.setSqlQuery(sql);
        return statement.executeQuery().getReader();
    }

    private List<String> column(String sql) throws Exception {
        List<String> values = new ArrayList<>();
        try (ArrowReader reader = query(sql)) {
            while (reader.loadNextBatch()) {
                for (int row = 0; row < reader.getVectorSchemaRoot().getRowCount(); row++) {
                    values.add(String.valueOf(
                            reader.getVectorSchemaRoot().getVector(0).getObject(row)));
                }
            }
        }
        return values;
    }

    private void write(Format format, ArrowReader source, long limit, Destination destination) throws Exception {
        try (source) {
            format.writer()
                    .write(new RowStream(source, limit, allocator), destination, WriteOptions.defaults(notes::add));
        }
    }

    private void roundTrip(Format format, ArrowReader source, long limit) throws Exception {
        Path file = directory.resolve("out." + format.label());
        try (OutputStream out = Files.newOutputStream(file)) {
            write(format, source, limit, new StreamDestination(out));
        }
        files.expose(connection, files.find(List.of(file.toString()), System.in).get(0), "back", false);
    }

    private void roundTrip(Format format, String sql) throws Exception {
        roundTrip(format, query(sql), RowStream.NO_LIMIT);
    }

    private List<String> columns() throws Exception {
        return column("SELECT column_name || ' ' || column_type FROM (DESCRIBE back)");
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "ARROW"})
    void everyTypeSurvives(Format format) throws Exception {
        roundTrip(format, "FROM test_all_types()");
        List<String> names = column("SELECT column_name FROM (DESCRIBE FROM test_all_types())");
        assertThat(names).hasSizeGreaterThan(50);
        for (String name : names) {
            assertThat(column("SELECT \"" + name + "\"::VARCHAR FROM back"))
                    .as(name)
                    .isEqualTo(column(
                            "SELECT " + asWritten(format, name, '"' + name + '"') + "::VARCHAR FROM test_all_types()"));
        }
        List<String> changed =
                new ArrayList<>(List.of("hugeint", "uhugeint", "bignum", "bit", "time_tz", "date_array"));
        changed.addAll(format == Format.PARQUET ? List.of("interval", "union", "empty_struct") : List.of());
        assertThat(changed)
                .allSatisfy(name -> assertThat(notes).anyMatch(note -> note.startsWith("column \"" + name + '"')));
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "ARROW"})
    void everyTypeSurvivesNested(Format format) throws Exception {
        roundTrip(format, "SELECT [{'m': MAP {1: COLUMNS(*)}}, NULL] AS \"\\0\" FROM test_all_types()");
        for (String name : column("SELECT column_name FROM (DESCRIBE FROM test_all_types())")) {
            assertThat(column("SELECT \"" + name + "\"[1].m[1]::VARCHAR FROM back"))
                    .as(name)
                    .isEqualTo(column(
                            "SELECT " + asWritten(format, name, '"' + name + '"') + "::VARCHAR FROM test_all_types()"));
        }
    }

    /** A tuple reaches Arrow as a struct, and Parquet has a union as JSON. */
    private static String asWritten(Format format, String name, String value) {
        if (name.equals("tuple")) {
            return value + "::STRUCT(element1 INTEGER, element2 VARCHAR)";
        }
        return name.equals("union") && format == Format.PARQUET ? "to_json(" + value + ")" : value;
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "ARROW"})
    void infinitiesAndVariantsSurvive(Format format) throws Exception {
        String sql = "SELECT 'infinity'::TIMESTAMP_S a, '-infinity'::TIMESTAMP_MS b, 'infinity'::TIMESTAMP_NS c, "
                + "'-infinity'::DATE d, {'x': 1}::VARIANT e, [2::VARIANT] f, NULL g, '{\"a\": 1}'::JSON h";
        roundTrip(format, sql);
        assertThat(column("SELECT back::VARCHAR FROM back"))
                .isEqualTo(column("SELECT t::VARCHAR FROM (" + sql + ") t"));
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "ARROW"})
    void rowsKeepTheirOrderUpToTheLimit(Format format) throws Exception {
        String sql = "SELECT i, ['a', 'b', NULL][i % 3 + 1]::ENUM('b', 'a') e, [i, i]::BIGINT[2] l, "
                + "nullif(i % 3, 2)::BOOLEAN b, 'row ' || i s FROM range(400000) t(i)";
        roundTrip(format, query(sql), 300_001);
        assertThat(column("SELECT count(*) || ' ' || count_if(a::VARCHAR <> b::VARCHAR) "
                        + "FROM (SELECT back a FROM back) POSITIONAL JOIN (SELECT t b FROM (" + sql
                        + " LIMIT 300001) t)"))
                .containsExactly("300001 0");
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "ARROW"})
    void emptyResultKeepsItsColumnsUnderUniqueNames(Format format) throws Exception {
        roundTrip(format, "SELECT 1 n, true n, 'a'::ENUM('a') n, 1::HUGEINT \"it's\" LIMIT 0");
        assertThat(columns()).containsExactly("n INTEGER", "n_1 BOOLEAN", "n_2 VARCHAR", "it's DECIMAL(38,0)");
        assertThat(column("FROM back")).isEmpty();
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "ARROW"})
    void wideIntegersAreDecimalsUpTo38Digits(Format format) throws Exception {
        String nines = "9".repeat(38);
        roundTrip(format, "SELECT " + nines + " a, -" + nines + " b, -" + nines + " - 1 c");
        assertThat(columns()).containsExactly("a DECIMAL(38,0)", "b DECIMAL(38,0)", "c VARCHAR");
        assertThat(column("SELECT concat_ws(' ', a, b, c) FROM back"))
                .containsExactly(nines + " -" + nines + " -1" + "0".repeat(38));
        assertThatThrownBy(() -> roundTrip(format, "SELECT " + nines + " + i // 9000 late FROM range(9001) t(i)"))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("\"late\"", "1" + "0".repeat(38));
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "ARROW"})
    void dictionaryMayChangeBetweenBatches(Format format) throws Exception {
        roundTrip(
                format,
                ScriptedReader.ofDictionaries(allocator, List.of(List.of("a", "b"), List.of("c", "a"))),
                RowStream.NO_LIMIT);
        assertThat(column("FROM back")).containsExactly("a", "b", "c", "a");
    }

    @ParameterizedTest
    @EnumSource(names = {"PARQUET", "ARROW"})
    void failureOfTheSourceComesOutAsItIs(Format format) throws Exception {
        for (Exception failure : List.of(new IOException("lost"), new IllegalStateException("cancelled"))) {
            // Past the first row group, so that other threads are encoding.
            ArrowReader source = ScriptedReader.ofDictionaries(
                            allocator, Collections.nCopies(3000, Collections.nCopies(100, "a")))
                    .endingIn(failure);
            assertThatThrownBy(() -> write(format, source, RowStream.NO_LIMIT, OutputStream::nullOutputStream))
                    .isSameAs(failure);
        }
    }

    @Test
    void parquetJoinsBatchesOfAnyLength() throws Exception {
        String sql =
                "SELECT i, nullif(i % 7, 0)::VARCHAR s, CASE WHEN i % 5 > 0 THEN [{'l': range(i % 3), 'b': i % 2 = 0}] END n "
                        + "FROM range(200000) t(i) WHERE hash(i) % 9 > 0";
        roundTrip(Format.PARQUET, sql);
        assertThat(column("SELECT back::VARCHAR FROM back"))
                .isEqualTo(column("SELECT t::VARCHAR FROM (" + sql + ") t"));
    }

    @Test
    void wideRowsMakeShorterRowGroups() throws Exception {
        roundTrip(Format.PARQUET, "SELECT repeat('x', 10000) || i s FROM range(5000) t(i)");
        assertThat(column(
                        "SELECT row_group_num_rows FROM parquet_metadata('" + directory.resolve("out.parquet") + "')"))
                .containsExactly("4096", "904");
    }
}
