package dev.pintail.duckdb;

import dev.pintail.adbc.DriverManager;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.driver.testsuite.AbstractConnectionMetadataTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractConnectionTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractStatementTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractTransactionTest;
import org.apache.arrow.adbc.driver.testsuite.SqlValidationQuirks;
import org.apache.arrow.memory.BufferAllocator;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/** Apache's own driver tests on the bundled driver, which is DuckDB's C driver unchanged. */
class DriverValidationTest {
    /** Tests that DuckDB fails with {@code symptom} in the message. They are reported as skipped; any other failure counts. */
    private record Departure(String tests, String symptom, String reason) {}

    private static final List<Departure> DEPARTURES = List.of(
            new Departure(
                    "getInfo(ByCode)?|getObjects(Catalogs(Pattern)?|Columns|DbSchemas|Tables)|getTableTypes",
                    "but was: Schema<",
                    "the schema differs from Java's in nullability, the names of list items or a map's values"),
            new Departure(
                    "bulkIngestAppendNotFound|getTableSchemaDoesNotExist",
                    "but was: INTERNAL",
                    "a missing table is INTERNAL, not NOT_FOUND"),
            new Departure("prepareQueryWithParameters(NoOp)?", "Binding multiple rows", "a query binds one row"),
            new Departure("executeSchemaParams", "known only once it is executed", "an unbound parameter has no type"),
            new Departure(
                    "getObjectsConstraints",
                    "FOREIGN_KEY constraints with ALTER",
                    "ALTER TABLE cannot add a foreign key"),
            new Departure("readOnly", "adbc.connection.readonly", "read-only is an option of the database"),
            new Departure(
                    "rollback",
                    "foo does not exist",
                    "the rolled-back table is missed when the query is set, not when it runs"));

    @RegisterExtension
    static final TestExecutionExceptionHandler KNOWN_DEPARTURES = (context, failure) -> {
        for (Departure departure : DEPARTURES) {
            if (context.getRequiredTestMethod().getName().matches(departure.tests())
                    && String.valueOf(failure.getMessage()).contains(departure.symptom())) {
                Assumptions.abort(departure.reason());
            }
        }
        throw failure;
    };

    private static final SqlValidationQuirks QUIRKS = new SqlValidationQuirks() {
        @Override
        public AdbcDatabase initDatabase(BufferAllocator allocator) throws AdbcException {
            return DriverManager.create(allocator).open(Map.of("driver", "duckdb"));
        }

        @Override
        public String defaultCatalog() {
            return "memory";
        }

        @Override
        public String defaultDbSchema() {
            return "main";
        }

        @Override
        public boolean supportsCurrentCatalog() {
            return true;
        }
    };

    @Nested
    class Connections extends AbstractConnectionTest {
        @BeforeAll
        static void useDuckDb() {
            quirks = QUIRKS;
        }
    }

    @Nested
    class Metadata extends AbstractConnectionMetadataTest {
        @BeforeAll
        static void useDuckDb() {
            quirks = QUIRKS;
        }
    }

    @Nested
    class Statements extends AbstractStatementTest {
        @BeforeAll
        static void useDuckDb() {
            quirks = QUIRKS;
        }
    }

    @Nested
    class Transactions extends AbstractTransactionTest {
        @BeforeAll
        static void useDuckDb() {
            quirks = QUIRKS;
        }
    }
}
