package dev.pintail.testkit;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * The adapter contract as JUnit tests, to be run on a real database. They use plain SQL with the types {@code integer},
 * {@code bigint} and {@code varchar}, and each fails if it leaves Arrow memory behind. The JVM needs {@code
 * --add-opens=java.base/java.nio=ALL-UNNAMED}. The inherited test methods are not API.
 */
@ExtendWith(SubjectResolver.class)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class AdapterConformance
        implements DeclarationChecks, StatementChecks, CatalogChecks, ControlChecks, IngestChecks, PlanChecks {
    /** JUnit makes an instance for each test. */
    protected AdapterConformance() {}

    /** The adapter under test. It must also be registered with {@link java.util.ServiceLoader}. */
    protected abstract Adapter adapter();

    /**
     * A request for a database that has no tables, asked for once by each test. It must outlive a connection, since a
     * test may close one and open another. The suite adds the allocator.
     *
     * @param folder an empty folder, deleted after the test
     */
    protected abstract ConnectRequest emptyDatabase(Path folder) throws Exception;

    /** What the adapter supports. The suite expects a clear refusal of all else. */
    protected abstract Set<Capability> capabilities();

    /** The statement that puts a comment on a table. */
    protected String commentOnTable(String table, String comment) {
        return "comment on table " + table + " is '" + comment + "'";
    }

    /** The statement that puts a comment on a column of type {@code integer}. */
    protected String commentOnColumn(String table, String column, String comment) {
        return "comment on column " + table + "." + column + " is '" + comment + "'";
    }
}
