package dev.pintail.interop;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.statement;
import static dev.pintail.adbc.Sql.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.RandomCalls;
import dev.pintail.adbc.metadata.Metadata;
import dev.pintail.adbc.metadata.Statistic;
import java.util.Map;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.ErrorDetail;
import org.apache.arrow.adbc.core.StandardStatistics;
import org.apache.arrow.adbc.core.TypedKey;
import org.junit.jupiter.api.Test;

class PostgresTest extends SqlDriverConformance {
    private static final String URI = System.getenv("POSTGRES_URI");

    @Override
    Map<String, Object> options() {
        return Map.of("uri", URI);
    }

    @Override
    String vendor() {
        return "PostgreSQL";
    }

    @Override
    RandomCalls.Opener isolatedDatabase() {
        return own ->
                open(Map.of("uri", URI + "?options=-csearch_path%3Dpg_temp%20-cclient_min_messages%3Derror"), own);
    }

    @Test
    void ingestAndStatisticsInANamedSchema() throws Exception {
        update(connection, "create schema reeds");
        ingest(IngestTarget.of(null, "reeds", "ducks"), BulkIngestMode.CREATE);
        connection.setCurrentDbSchema("reeds");
        assertThat(connection.getCurrentCatalog() + "." + connection.getCurrentDbSchema())
                .isEqualTo("postgres.reeds");
        update(connection, "analyze ducks");
        assertThat(Metadata.of(connection).statistics(null, "reeds", "ducks", true))
                .filteredOn(statistic -> statistic.standard().equals(Optional.of(StandardStatistics.ROW_COUNT)))
                .containsExactly(new Statistic("postgres", "reeds", "ducks", null, 6, 5000.0, true));
        assertThat(Metadata.of(connection).statisticNames()).isEmpty();
        update(connection, "drop schema reeds cascade");
    }

    @Test
    void aSchemaComesWithoutRunningTheQuery() throws Exception {
        assertThat(statement(connection, "select 1 / (random() * 0)::int as n")
                        .executeSchema()
                        .toString())
                .isEqualTo("Schema<n: Int(32, true)>");
    }

    @Test
    void errorsHaveStateAndDetailsAlsoInMidStream() throws Exception {
        AdbcException early = failure(AdbcStatusCode.NOT_FOUND, () -> rows(connection, "select * from nowhere"));
        assertThat(early.getSqlState()).isEqualTo("42P01");
        var statement = statement(connection, "select 1 / (50000 - n) from generate_series(1, 60000) n");
        statement.setOption(new TypedKey<>("adbc.postgresql.batch_size_hint_bytes", Long.class), 1024L);
        var reader = statement.executeQuery().getReader();
        assertThat(reader.loadNextBatch()).isTrue();
        AdbcException late = failure(() -> rows(reader));
        assertThat(late).hasMessageContaining("division by zero");
        assertThat(late.getSqlState()).isEqualTo("22012");
        assertThat(late.getDetails()).extracting(ErrorDetail::getKey).contains("PG_DIAG_MESSAGE_PRIMARY");
    }

    @Test
    void cancelStopsTheServerAndKeepsTheConnection() throws Exception {
        AdbcException failure = cancelled("select 1 from pg_sleep(600)");
        assertThat(failure.getStatus()).isEqualTo(AdbcStatusCode.CANCELLED);
        assertThat(failure.getSqlState()).isEqualTo("57014");
        assertThat(rows(connection, "select 1")).containsExactly("1");
    }

    @Test
    void aMalformedUriIsNotQuotedWithItsPassword() {
        assertThat(failure(() -> open(Map.of("uri", URI.replace("postgres@", "postgres:hunter%2@")), allocator)))
                .hasMessageContaining("****")
                .hasMessageNotContaining("hunter");
    }
}
