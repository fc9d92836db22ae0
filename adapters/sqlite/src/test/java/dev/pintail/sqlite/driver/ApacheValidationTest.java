package dev.pintail.sqlite.driver;

import java.util.Map;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.driver.testsuite.AbstractConnectionMetadataTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractConnectionTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractStatementTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractTransactionTest;
import org.apache.arrow.adbc.driver.testsuite.SqlValidationQuirks;
import org.apache.arrow.memory.BufferAllocator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Apache's own tests of an ADBC driver, except those of partitions and of SQL types that SQLite lacks. */
class ApacheValidationTest {
    private static final String INT32 = "It wants a 32-bit integer back, and SQLite has only 64-bit ones";

    /** Each test gets a new database in memory. */
    private static final SqlValidationQuirks QUIRKS = new SqlValidationQuirks() {
        @Override
        public AdbcDatabase initDatabase(BufferAllocator allocator) throws AdbcException {
            return new SqliteDriver().create(allocator).open(Map.of());
        }

        @Override
        public String defaultCatalog() {
            return "main";
        }

        @Override
        public String defaultDbSchema() {
            return "";
        }

        @Override
        public boolean supportsCurrentCatalog() {
            return true;
        }
    };

    @Nested
    class Connections extends AbstractConnectionTest {
        @BeforeAll
        static void useSqlite() {
            quirks = QUIRKS;
        }
    }

    @Nested
    class ConnectionMetadata extends AbstractConnectionMetadataTest {
        @BeforeAll
        static void useSqlite() {
            quirks = QUIRKS;
        }

        @Test
        @Disabled(INT32)
        @Override
        public void getTableSchema() {}

        @Test
        @Disabled("It adds keys with ALTER TABLE, which SQLite cannot. DriverTest checks the constraints")
        @Override
        public void getObjectsConstraints() {}
    }

    @Nested
    class Statements extends AbstractStatementTest {
        @BeforeAll
        static void useSqlite() {
            quirks = QUIRKS;
        }

        @Test
        @Disabled(INT32)
        @Override
        public void prepareQueryWithParameters() {}

        @Test
        @Disabled("It wants text refused by an integer column, which in SQLite holds text")
        @Override
        public void bulkIngestAppendConflict() {}

        @Test
        @Disabled("It wants the type of an expression, which SQLite knows only by running it")
        @Override
        public void executeSchemaParams() {}
    }

    @Nested
    class ManualTransactions extends AbstractTransactionTest {
        @BeforeAll
        static void useSqlite() {
            quirks = QUIRKS;
        }
    }
}
