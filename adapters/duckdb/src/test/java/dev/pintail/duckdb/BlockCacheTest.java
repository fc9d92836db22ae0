package dev.pintail.duckdb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.embedded.EmbeddedDuckDb;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.Query;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.Test;

class BlockCacheTest extends AdapterFixture {
    private static final String CACHED =
            "select memory_usage_bytes::text from duckdb_memory() where tag = 'BASE_TABLE'";
    private static final String LIMIT = "select current_setting('memory_limit')";

    @Test
    void aLongResultLeavesLittleOfItsTableInMemory() throws Exception {
        long rows = 3_000_000;
        try (Connection connection = connect(file("t.duckdb"))) {
            run(connection, "set force_compression = 'uncompressed'");
            run(connection, "create table t as select i, i a, i b, i c, i d from range(" + rows + ") r(i)");
        }
        try (Connection connection = connect(file("t.duckdb"))) {
            List<String> limit = run(connection, LIMIT);
            long sum = 0;
            try (Cursor cursor = connection.execute(Query.of("from t"))) {
                for (ArrowReader reader = cursor.reader(); reader.loadNextBatch(); ) {
                    BigIntVector last =
                            (BigIntVector) reader.getVectorSchemaRoot().getVector("d");
                    for (int row = 0; row < last.getValueCount(); row++) {
                        sum += last.get(row);
                    }
                }
            }
            assertThat(sum).isEqualTo(rows * (rows - 1) / 2);
            assertThat(Long.parseLong(run(connection, CACHED).get(0))).isLessThan(rows * 40 / 2);
            assertThat(run(connection, LIMIT)).isEqualTo(limit);
        }
    }

    @Test
    void sparesWhatWouldGoToTheDiskAndKeepsTheLimit() throws Exception {
        try (AdbcDatabase database = EmbeddedDuckDb.open(Map.of("path", file("t.duckdb")), allocator);
                AdbcConnection driver = database.connect()) {
            TextRows.query(driver, "create table t as select hash(i) h from range(200000) r(i)");
            TextRows.query(driver, "checkpoint");
            for (String setting : List.of("reset memory_limit", "set memory_limit = '300MiB'")) {
                TextRows.query(driver, setting);
                List<List<String>> limit = TextRows.query(driver, LIMIT);
                TextRows.query(driver, "select sum(h) from t");
                assertThat(BlockCache.SMALL.trim(database, driver)).isFalse();
                assertThat(new BlockCache(0).trim(database, driver)).isTrue();
                assertThat(TextRows.query(driver, CACHED)).containsExactly(List.of("0"));
                assertThat(TextRows.query(driver, LIMIT)).isEqualTo(limit);
            }
            TextRows.query(driver, "create temp table kept as from t");
            assertThat(new BlockCache(0).trim(database, driver)).isFalse();
        }
    }
}
