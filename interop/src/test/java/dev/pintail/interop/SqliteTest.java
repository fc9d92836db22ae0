package dev.pintail.interop;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.statement;
import static dev.pintail.adbc.Sql.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.RandomCalls;
import java.nio.file.Path;
import java.util.Map;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.TypedKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteTest extends SqlDriverConformance {
    @TempDir
    Path directory;

    @Override
    Map<String, Object> options() {
        return Map.of("uri", "sqlite:file:" + directory.resolve("my data.db"));
    }

    @Override
    String vendor() {
        return "SQLite";
    }

    @Override
    RandomCalls.Opener isolatedDatabase() {
        return own -> open(Map.of("uri", "sqlite::memory:"), own);
    }

    @Test
    void ingestIntoAnAttachedCatalog() throws Exception {
        update(connection, "attach ':memory:' as pond");
        ingest(IngestTarget.of("pond", null, "ducks"), BulkIngestMode.CREATE);
        assertThat(rows(connection, "select count(*) from pond.ducks")).containsExactly("5000");
        assertThat(directory.resolve("my data.db")).exists();
    }

    @Test
    void aValueOfAnotherTypeFailsInMidStream() throws Exception {
        ManagedStatement statement = statement(connection, "values (1), (2), ('x')");
        statement.setOption(new TypedKey<>("adbc.sqlite.query.batch_rows", Long.class), 1L);
        var reader = statement.executeQuery().getReader();
        assertThat(failure(() -> rows(reader))).hasMessageContaining("Type mismatch");
    }
}
