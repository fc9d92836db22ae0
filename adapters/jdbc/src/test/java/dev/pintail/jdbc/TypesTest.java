package dev.pintail.jdbc;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.statement;
import static dev.pintail.adbc.Sql.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.driverkit.values.ColumnValues;
import dev.pintail.driverkit.values.ExactText;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.TimeStampVector;
import org.apache.arrow.vector.VarBinaryVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The type tables, on H2, through the driver manager as a library user opens it. */
class TypesTest {
    private final BufferAllocator allocator = new RootAllocator();
    private ManagedDatabase database;
    private ManagedConnection connection;

    @BeforeEach
    void connect() throws Exception {
        database = DriverManager.create(allocator).open("jdbc:h2:mem:types");
        connection = database.connect();
    }

    @AfterEach
    void disconnect() throws Exception {
        database.close();
        allocator.close();
    }

    private List<String> exactly(String sql) throws Exception {
        ArrowReader reader = statement(connection, sql).executeQuery().getReader();
        FieldVector vector = reader.getVectorSchemaRoot().getVector(0);
        List<String> texts = new ArrayList<>();
        while (reader.loadNextBatch()) {
            ColumnValues values = ColumnValues.of(vector, reader);
            for (int row = 0; row < vector.getValueCount(); row++) {
                Object value = values.get(row);
                texts.add(value == null ? null : ExactText.of(value));
            }
        }
        return texts;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            boolean                  | Bool                        | true
            tinyint                  | Int(8, true)                | -128
            smallint                 | Int(16, true)               | 32767
            integer                  | Int(32, true)               | -2147483648
            bigint                   | Int(64, true)               | 9223372036854775807
            real                     | FloatingPoint(SINGLE)       | 0.1
            double precision         | FloatingPoint(DOUBLE)       | -Infinity
            decimal(8, 3)            | Decimal(8, 3, 128)          | 0.000
            decimal(45, 2)           | Decimal(45, 2, 256)         | -1234567890123456789012345678901234567890123.40
            decimal(90, 1)           | Utf8                        | 0.5
            decfloat                 | Utf8                        | NaN
            date                     | Date(DAY)                   | 1582-10-10
            date                     | Date(DAY)                   | -0043-03-15
            date                     | Utf8                        | 99999999-01-01
            time(6)                  | Time(MICROSECOND, 64)       | 23:59:59.999999
            time(9)                  | Time(NANOSECOND, 64)        | 00:00:00.000000001
            time with time zone      | Utf8                        | 01:02:03+04
            timestamp                | Timestamp(MICROSECOND, null)| 0001-01-01 00:00:00.000001
            timestamp(9)             | Timestamp(NANOSECOND, null) | 2024-03-31 02:30:00.123456789
            timestamp(9)             | Utf8                        | 9999-12-31 23:59:59.999999999
            timestamp with time zone | Utf8                        | 2024-01-02 03:04:05+05:30
            clob                     | Utf8                        | żółć 🦆
            uuid                     | Utf8                        | 00000000-0000-0000-0000-00000000002a
            """)
    void aValueIsReadAndIngestedExactly(String sqlType, String arrowType, String text) throws Exception {
        update(connection, "create table t (v " + sqlType + ")");
        update(connection, "insert into t values ('" + text + "'), (null)");
        ArrowReader source =
                statement(database.connect(), "select * from t").executeQuery().getReader();
        assertThat(source.getVectorSchemaRoot().getSchema().getFields().get(0).getType())
                .hasToString(arrowType);
        ManagedStatement ingest = connection.bulkIngest("COPIED", BulkIngestMode.CREATE);
        ingest.bindStream(source);
        ingest.executeUpdate();
        assertThat(exactly("select * from t")).containsExactly(text, null);
        assertThat(exactly("select * from copied")).containsExactly(text, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            decimal(8, 2) | cast(2.5 as double)                 | 2.50
            decimal(8, 2) | 7                                   | 7.00
            decimal(8, 2) | 2.555                               |
            decimal(8, 2) | '2.555'                             |
            integer       | cast(2.5 as double)                 |
            real          | 16777217                            |
            double        | 9007199254740993                    |
            double        | 0.1                                 | 0.1
            timestamp(3)  | timestamp '2024-01-01 00:00:00.125' | 2024-01-01 00:00:00.125
            timestamp(0)  | timestamp '2024-01-01 00:00:00.5'   |
            date          | timestamp '2024-01-01 12:00:00'     |
            timestamp(1)  | '2024-01-01 00:00:00.500'           | 2024-01-01 00:00:00.5
            timestamp(0)  | '2024-01-01 00:00:00.5'             |
            time          | '10:00:00.5'                        |
            time          | timestamp '2024-01-01 12:00:00'     |
            boolean       | 1                                   | true
            boolean       | 5                                   |
            """)
    void anAppendRefusesWhatItWouldRound(String sqlType, String value, String kept) throws Exception {
        update(connection, "create table t (v " + sqlType + ")");
        ManagedStatement ingest = connection.bulkIngest("T", BulkIngestMode.APPEND);
        ingest.bindStream(statement(database.connect(), "select " + value + " as v")
                .executeQuery()
                .getReader());
        if (kept == null) {
            assertThat(failure(AdbcStatusCode.INVALID_DATA, ingest::executeUpdate))
                    .hasMessageContainingAll("\"V\"", "cannot hold");
        } else {
            ingest.executeUpdate();
        }
        assertThat(exactly("select * from t")).isEqualTo(kept == null ? List.of() : List.of(kept));
    }

    @Test
    void anInstantIsRefusedByAColumnWithoutAZone() throws Exception {
        update(connection, "create table t (v timestamp)");
        Field field = Field.nullable("V", new ArrowType.Timestamp(TimeUnit.MICROSECOND, "UTC"));
        try (VectorSchemaRoot row = VectorSchemaRoot.create(new Schema(List.of(field)), allocator)) {
            ((TimeStampVector) row.getVector(0)).setSafe(0, 0);
            row.setRowCount(1);
            ManagedStatement ingest = connection.bulkIngest("T", BulkIngestMode.APPEND);
            ingest.bind(row);
            assertThatThrownBy(ingest::executeUpdate)
                    .hasMessageContaining("no time zone for 1970-01-01 00:00:00+00:00");
        }
    }

    @Test
    void largeObjectsArriveWholeInBoundedBatches() throws Exception {
        String sql = "select cast(stringtoutf8(repeat('x', 1000000)) as blob) from system_range(1, 40)";
        ArrowReader reader = statement(connection, sql).executeQuery().getReader();
        long bytes = 0;
        while (reader.loadNextBatch()) {
            VarBinaryVector vector =
                    (VarBinaryVector) reader.getVectorSchemaRoot().getVector(0);
            assertThat(vector.getValueCount()).isLessThan(10);
            bytes += vector.sizeOfValueBuffer();
        }
        assertThat(bytes).isEqualTo(40_000_000);
    }

    @Test
    void aTypeWithoutAnArrowOneKeepsItsName() throws Exception {
        Schema schema =
                statement(connection, "select array[1, 2], interval '3' day").executeSchema();
        assertThat(schema.getFields())
                .map(field -> field.getMetadata().get("JDBC:type"))
                .containsExactly("INTEGER ARRAY", "INTERVAL DAY");
        assertThat(rows(connection, "select array[1, 2], interval '3' day")).containsExactly("[1, 2]|INTERVAL '3' DAY");
    }

    @Test
    void aLateValueThatDoesNotFitIsAnErrorThatNamesItsColumn() {
        String sql =
                "select case when x < 20000 then date '2024-01-01' else date '99999999-01-01' end as born from system_range(1, 20000)";
        assertThatThrownBy(() -> rows(connection, sql))
                .hasMessageContainingAll("BORN", "99999999-01-01", "cast it to text");
    }

    @Test
    void creatingATableIsRefusedWhereItWouldCommitTheUsersTransaction() throws Exception {
        connection.setAutoCommit(false);
        ManagedStatement ingest = connection.bulkIngest("T", BulkIngestMode.CREATE);
        ingest.bindStream(
                statement(database.connect(), "select 1 as n").executeQuery().getReader());
        assertThat(failure(AdbcStatusCode.INVALID_STATE, ingest::executeUpdate)).hasMessageContaining("would commit");
    }
}
