package dev.pintail.jdbc;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.Sql;
import dev.pintail.jdbc.driver.JdbcDriver;
import java.util.Locale;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.driver.testsuite.AbstractConnectionMetadataTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractConnectionTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractStatementTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractTransactionTest;
import org.apache.arrow.adbc.driver.testsuite.SqlValidationQuirks;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Apache's own tests for ADBC drivers. JDBC has no partitions, and the type tests need Apache's own databases. */
class ValidationTest {
    private static final SqlValidationQuirks H2 = on("jdbc:h2:mem:pond;DB_CLOSE_DELAY=-1;DATABASE_TO_LOWER=TRUE");

    private static SqlValidationQuirks on(String url) {
        return new SqlValidationQuirks() {
            @Override
            public AdbcDatabase initDatabase(BufferAllocator allocator) throws AdbcException {
                return new JdbcDriver().create(allocator).open(Map.of("uri", url));
            }

            @Override
            public void cleanupTable(String name) throws Exception {
                try (BufferAllocator allocator = new RootAllocator();
                        AdbcDatabase database = initDatabase(allocator)) {
                    Sql.update((ManagedConnection) database.connect(), "drop table if exists " + name);
                }
            }

            @Override
            public String defaultCatalog() {
                return "pond";
            }

            @Override
            public String defaultDbSchema() {
                return "public";
            }

            @Override
            public boolean supportsCurrentCatalog() {
                return true;
            }

            @Override
            public String caseFoldTableName(String name) {
                return name.toLowerCase(Locale.ROOT);
            }

            @Override
            public String caseFoldColumnName(String name) {
                return name.toLowerCase(Locale.ROOT);
            }
        };
    }

    @Nested
    class Connections extends AbstractConnectionTest {
        @BeforeAll
        static void chooseDatabase() {
            quirks = H2;
        }
    }

    @Nested
    class Catalogs extends AbstractConnectionMetadataTest {
        @BeforeAll
        static void chooseDatabase() {
            quirks = H2;
        }

        @Test
        @Override
        @Disabled("It wants the index behind a primary key listed as a unique key too")
        public void getObjectsConstraints() {}
    }

    @Nested
    class Statements extends AbstractStatementTest {
        @BeforeAll
        static void chooseDatabase() {
            quirks = H2;
        }

        @Test
        @Override
        @Disabled("An append matches columns by name and may leave some out")
        public void bulkIngestAppendConflict() {}

        @Test
        @Override
        @Disabled("H2 does not know the type of a lone parameter before the statement runs")
        public void executeSchemaParams() {}
    }

    /** On SQLite, because these create tables inside a transaction, which H2 cannot. */
    @Nested
    class Transactions extends AbstractTransactionTest {
        @BeforeAll
        static void chooseDatabase() {
            quirks = on("jdbc:sqlite::memory:");
        }
    }
}
