package dev.pintail.adbc;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.statement;
import static dev.pintail.adbc.Sql.update;
import static org.apache.arrow.adbc.core.AdbcStatusCode.NOT_IMPLEMENTED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.junit.jupiter.api.Test;

class StatementTest extends OnDuckDb {
    private static final String FAILS_LATE =
            "select if(range = 3000000, error('naïve 🦆'), range) n from range(4000000)";

    @Test
    void eachExecutionReadsTheBoundBatchAnew() throws Exception {
        try (IntVector values = new IntVector("n", allocator)) {
            VectorSchemaRoot batch = VectorSchemaRoot.of(values);
            ManagedStatement statement = statement(connection, "select ?::int + 1");
            statement.prepare();
            assertThat(statement.getParameterSchema().getFields()).hasSize(1);
            statement.bind(batch);
            for (int value : new int[] {1, 41}) {
                values.setSafe(0, value);
                batch.setRowCount(1);
                assertThat(rows(statement.executeQuery().getReader())).containsExactly(String.valueOf(value + 1));
            }
            statement.setSqlQuery("select 'no parameters'");
            assertThat(rows(statement.executeQuery().getReader())).containsExactly("no parameters");
        }
    }

    @Test
    void updatesAreCounted() throws Exception {
        update(connection, "create table t as from range(10)");
        assertThat(update(connection, "delete from t where range < 3")).isEqualTo(3);
    }

    @Test
    void aSchemaWithoutRowsGivesADictionarysValueType() throws Exception {
        Field field = statement(connection, "select 'a'::enum('a') as e")
                .executeSchema()
                .getFields()
                .get(0);
        assertThat(field.getType()).isEqualTo(ArrowType.Utf8.INSTANCE);
        assertThat(field.getDictionary().getIndexType()).isEqualTo(new ArrowType.Int(8, false));
    }

    @Test
    void anErrorInMidStreamKeepsTheDriversWordsAndStays() throws Exception {
        ArrowReader reader = statement(connection, FAILS_LATE).executeQuery().getReader();
        assertThat(reader.loadNextBatch()).isTrue();
        AdbcException failure = failure(() -> {
            while (reader.loadNextBatch()) {
                assertThat(reader.bytesRead()).isPositive();
            }
        });
        assertThat(failure).hasMessage("Invalid Input Error: naïve 🦆");
        assertThat(failure(reader::loadNextBatch)).isSameAs(failure);
    }

    @Test
    void ingestFailsWithTheErrorOfItsSource() throws Exception {
        update(connection, "create table t (n bigint)");
        ManagedStatement ingest = connection.bulkIngest("t", BulkIngestMode.APPEND);
        ingest.bindStream(
                statement(database.connect(), FAILS_LATE).executeQuery().getReader());
        assertThat(failure(ingest::executeUpdate)).hasMessage("Invalid Input Error: naïve 🦆");
    }

    @Test
    void ingestReachesOtherCatalogsSchemasAndTemporaryTables() throws Exception {
        update(connection, "attach ':memory:' as pond; create schema pond.reeds");
        ingest(IngestTarget.of("pond", "reeds", "a \"b\""));
        ingest(IngestTarget.temporary("c"));
        assertThat(
                        rows(
                                connection,
                                "select database_name, schema_name, table_name, estimated_size from duckdb_tables() order by 1"))
                .containsExactly("pond|reeds|a \"b\"|3", "temp|main|c|3");
    }

    private void ingest(IngestTarget target) throws Exception {
        ManagedStatement ingest = connection.bulkIngest(target, BulkIngestMode.CREATE);
        ingest.bindStream(
                statement(database.connect(), "from range(3)").executeQuery().getReader());
        assertThat(ingest.executeUpdate().getAffectedRows()).isEqualTo(3);
    }

    @Test
    void closingRollsBack() throws Exception {
        update(connection, "create table t (n int)");
        try (ManagedConnection other = database.connect()) {
            other.setAutoCommit(false);
            assertThat(other.getAutoCommit()).isFalse();
            update(other, "insert into t values (1)");
            other.commit();
            update(other, "insert into t values (2)");
        }
        assertThat(rows(connection, "from t")).containsExactly("1");
    }

    @Test
    void aNullSlotIsNotImplemented() throws Exception {
        ManagedStatement statement = connection.createStatement();
        assertThat(failure(NOT_IMPLEMENTED, () -> statement.setSubstraitPlan(ByteBuffer.allocate(1))))
                .hasMessageContaining("StatementSetSubstraitPlan");
    }
}
