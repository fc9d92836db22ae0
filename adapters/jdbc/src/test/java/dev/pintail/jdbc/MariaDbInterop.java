package dev.pintail.jdbc;

import static dev.pintail.adbc.Sql.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.Query;
import dev.pintail.testkit.AdapterConformance;
import dev.pintail.testkit.Capability;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The conformance suite and ingest on MariaDB. interop/run starts the server and runs this; mvn verify does not. */
class MariaDbInterop extends AdapterConformance {
    private static ConnectRequest request(String database) {
        return ConnectRequest.of(List.of(System.getenv("MARIADB_URL") + database))
                .withOption("jar", List.of(System.getenv("MARIADB_JAR")))
                .withOption("user", List.of("root"));
    }

    @Override
    protected Adapter adapter() {
        return new JdbcAdapter();
    }

    @Override
    protected ConnectRequest emptyDatabase(Path folder) throws Exception {
        try (BufferAllocator allocator = new RootAllocator();
                Connection connection = adapter().connect(request("").withAllocator(allocator))) {
            connection
                    .execute(Query.of("create or replace database conformance character set utf8mb4"))
                    .close();
        }
        return request("conformance");
    }

    @Override
    protected Set<Capability> capabilities() {
        return EnumSet.complementOf(EnumSet.of(Capability.PLANS, Capability.MEASURED_PLANS, Capability.VALIDATION));
    }

    @Override
    protected String commentOnTable(String table, String comment) {
        return "alter table " + table + " comment '" + comment + "'";
    }

    @Override
    protected String commentOnColumn(String table, String column, String comment) {
        return "alter table " + table + " modify " + column + " integer comment '" + comment + "'";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            decimal(8, 2) | 2.555                             | 2.555
            datetime      | timestamp '2024-01-01 00:00:00.5' | 00:00:00.5
            double        | cast('NaN' as double)             | NaN
            varchar(2)    | 'teal'                            | 'v'
            tinyint       | 300                               | 'v'
            date          | date '70000-01-01'                | 'v'
            datetime      | '2024-01-01 00:00:00.5'           | 00:00:00.5
            double(7, 3)  | cast(1.23456 as double)           | 1.23456
            year          | 24                                | 24
            bit(8)        | 'a'                               | BIT
            """)
    void anAppendThatWouldChangeAValueIsRefusedOutsideStrictModeToo(
            String type, String value, String named, @TempDir Path folder) throws Exception {
        try (BufferAllocator allocator = new RootAllocator();
                Connection source = adapter()
                        .connect(ConnectRequest.of(List.of("jdbc:h2:mem:")).withAllocator(allocator));
                Connection target = adapter().connect(emptyDatabase(folder).withAllocator(allocator));
                Cursor values = source.execute(Query.of("select " + value + " as v"))) {
            target.execute(Query.of("set sql_mode = ''")).close();
            target.execute(Query.of("create table t (v " + type + ")")).close();
            assertThatThrownBy(() -> target.ingest(IngestTarget.of("t"), BulkIngestMode.APPEND, values.reader()))
                    .hasMessageContaining(named);
            try (Cursor written = target.execute(Query.of("select * from t"))) {
                assertThat(rows(written.reader())).isEmpty();
            }
        }
    }

    private static List<String> run(Connection connection, String sql) throws Exception {
        try (Cursor cursor = connection.execute(Query.of(sql))) {
            return cursor.columns().isEmpty() ? List.of() : rows(cursor.reader());
        }
    }

    @Test
    void floatsAreExactAndBitsAndLongTimesGoBackIntoTheirColumns(@TempDir Path folder) throws Exception {
        try (BufferAllocator allocator = new RootAllocator();
                Connection target = adapter().connect(emptyDatabase(folder).withAllocator(allocator));
                Connection source = adapter().connect(request("conformance").withAllocator(allocator))) {
            run(target, "create table t (f float, b bit(32), d time(1))");
            run(target, "create procedure floats() select f from t");
            for (String sql : List.of(
                    "insert into t values (1.2345678, 5, '-30:00:00.5') returning f",
                    "# it's a note\nselect f from t",
                    "call floats()")) {
                assertThat(run(target, sql)).as(sql).containsExactly("1.2345678");
            }
            try (Cursor values = source.execute(Query.of("select * from t"))) {
                target.ingest(IngestTarget.of("t"), BulkIngestMode.APPEND, values.reader());
            }
            assertThat(run(target, "select f, concat(b + 0, ' ', d) from t"))
                    .containsExactly("1.2345678|5 -30:00:00.5", "1.2345678|5 -30:00:00.5");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            boolean                  | true                          | 1
            real                     | 0.1                           | 0.1
            double precision         | 1e308                         | 1e308
            decimal(45, 2)           | 1234567890123456789012345678901234567890123.40 |
            decimal(70, 1)           | 0.5                           |
            date                     | 1582-10-10                    |
            time(6)                  | 23:59:59.999999               |
            timestamp                | 2024-03-31 02:30:00.000001    |
            timestamp(9)             | 2024-03-31 02:30:00.123456789 |
            varchar                  | żółć 🦆\\                      |
            varbinary                | a\\b                           |
            """)
    void ingestKeepsAValue(String type, String text, String otherText, @TempDir Path folder) throws Exception {
        try (BufferAllocator allocator = new RootAllocator();
                Connection source = adapter()
                        .connect(ConnectRequest.of(List.of("jdbc:h2:mem:")).withAllocator(allocator));
                Connection target = adapter().connect(emptyDatabase(folder).withAllocator(allocator))) {
            try (Cursor values = source.execute(
                    Query.of("select cast(v as " + type + ") as v from (values ('" + text + "'), (null)) t(v)"))) {
                target.ingest(IngestTarget.of("t"), BulkIngestMode.CREATE, values.reader());
            }
            try (Cursor written = target.execute(Query.of("select cast(v as char) from t"))) {
                assertThat(rows(written.reader())).containsExactly(otherText == null ? text : otherText, "null");
            }
        }
    }
}
