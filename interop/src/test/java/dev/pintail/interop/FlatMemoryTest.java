package dev.pintail.interop;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.statement;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.NativeDriver;
import java.util.Map;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.Test;

/** Any leak of one malloc'd block or Java object a round would add at least 1.6 MB. */
class FlatMemoryTest extends OnDriver {
    private static final int ROUNDS = 100_000;
    private static final long TOLERANCE_BYTES = 1_000_000;

    private interface Round {
        void run(int number) throws Exception;
    }

    @Override
    Map<String, Object> options() {
        return Map.of("driver", TestDriverTest.LIBRARY);
    }

    @Test
    void sqlite() throws Exception {
        String library = DriverManager.create(allocator).drivers().stream()
                .filter(driver -> driver.name().equals("sqlite"))
                .findFirst()
                .orElseThrow()
                .library();
        NativeDriver driver = NativeDriver.load(library, null);
        assertFlat("SQLite", number -> {
            try (ManagedDatabase opened = driver.open(Map.of("uri", ":memory:"), allocator)) {
                assertThat(rows(opened.connect(), "select " + number)).containsExactly(String.valueOf(number));
            }
        });
    }

    @Test
    void boundDataErrorsAndUnclosedResults() throws Exception {
        NativeDriver driver = NativeDriver.load(TestDriverTest.LIBRARY, null);
        assertFlat("test driver", number -> {
            try (ManagedDatabase opened = driver.open(Map.of(), allocator)) {
                ManagedConnection session = opened.connect();
                ArrowReader source =
                        statement(opened.connect(), "q").executeQuery().getReader();
                ManagedStatement statement = statement(session, "q");
                if (number % 2 == 0) {
                    statement.bindStream(source);
                } else {
                    source.loadNextBatch();
                    statement.bind(source.getVectorSchemaRoot());
                }
                assertThat(statement.executeUpdate().getAffectedRows()).isOne();
                statement.executePartitioned();
                failure(session::cancel);
            }
        });
    }

    private void assertFlat(String name, Round round) throws Exception {
        for (int i = 0; i < ROUNDS / 10; i++) {
            round.run(i);
        }
        long[] before = used();
        for (int i = 0; i < ROUNDS; i++) {
            round.run(i);
        }
        long[] after = used();
        // The compiler's working memory is in the native heap too, and goes within seconds. A leak stays.
        for (int look = 0; look < 40 && after[0] - before[0] >= TOLERANCE_BYTES; look++) {
            after = used();
        }
        System.out.printf(
                "%s, %d rounds: native heap %+d bytes, Java heap %+d bytes%n",
                name, ROUNDS, after[0] - before[0], after[1] - before[1]);
        assertThat(after[0] - before[0]).as("native heap").isLessThan(TOLERANCE_BYTES);
        assertThat(after[1] - before[1]).as("Java heap").isLessThan(TOLERANCE_BYTES);
    }

    private long[] used() throws Exception {
        for (int i = 0; i < 4; i++) {
            System.gc();
            Thread.sleep(100);
        }
        long javaHeap =
                Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        return new long[] {Long.parseLong(rows(connection, "heap").get(0)), javaHeap};
    }
}
