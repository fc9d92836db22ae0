package dev.pintail.postgres;

import dev.pintail.postgres.driver.PostgresDriver;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.driver.testsuite.AbstractConnectionMetadataTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractConnectionTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractSqlTypeTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractStatementTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractTransactionTest;
import org.apache.arrow.adbc.driver.testsuite.SqlValidationQuirks;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.TimeStampMicroVector;
import org.apache.arrow.vector.types.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Apache's driver tests. Those of partitions do not apply, and {@link DriverTest} covers what the disabled ones would. */
class ApacheValidationTest {
    private static final String PLACEHOLDERS = "PostgreSQL writes parameters as $1, and ? is an operator";

    private static final class Quirks extends SqlValidationQuirks {
        Quirks() throws SQLException {
            Server.empty();
        }

        @Override
        public AdbcDatabase initDatabase(BufferAllocator allocator) throws AdbcException {
            return new PostgresDriver().create(allocator).open(Map.of("uri", Server.URI));
        }

        @Override
        public void cleanupTable(String name) throws SQLException {
            // A test's own connection may still hold the table.
            Server.admin("do $$ begin set local lock_timeout = 50; drop table if exists " + name
                    + " cascade; exception when lock_not_available then null; end $$");
        }

        @Override
        public String defaultCatalog() {
            return "postgres";
        }

        @Override
        public String defaultDbSchema() {
            return "public";
        }

        @Override
        public String caseFoldTableName(String name) {
            return name.toLowerCase(Locale.ROOT);
        }

        @Override
        public String caseFoldColumnName(String name) {
            return name.toLowerCase(Locale.ROOT);
        }

        @Override
        public TimeUnit defaultTimeUnit() {
            return TimeUnit.MICROSECOND;
        }

        @Override
        public TimeUnit defaultTimestampUnit() {
            return TimeUnit.MICROSECOND;
        }

        @Override
        public boolean supportsCurrentCatalog() {
            return true;
        }
    }

    @Nested
    class Connections extends AbstractConnectionTest {
        @BeforeAll
        static void useThisDriver() throws SQLException {
            quirks = new Quirks();
        }
    }

    @Nested
    class Commits extends AbstractTransactionTest {
        @BeforeAll
        static void useThisDriver() throws SQLException {
            quirks = new Quirks();
        }
    }

    @Nested
    class Types extends AbstractSqlTypeTest {
        @BeforeAll
        static void useThisDriver() throws SQLException {
            quirks = new Quirks();
        }

        /** Apache's version expects a count, which Arrow gives only for a timestamp that has a zone. */
        @Test
        @Override
        protected void timestampWithoutTimeZoneValue() throws Exception {
            assertValue(
                    "timestamp_without_time_zone_t",
                    TimeStampMicroVector.class,
                    LocalDateTime.parse("2000-01-02T03:04:05.123"));
        }
    }

    @Nested
    class Metadata extends AbstractConnectionMetadataTest {
        @BeforeAll
        static void useThisDriver() throws SQLException {
            quirks = new Quirks();
        }

        @Test
        @Override
        @Disabled("It expects a primary key to be listed a second time as UNIQUE, as JDBC's index list has it")
        public void getObjectsConstraints() throws Exception {
            super.getObjectsConstraints();
        }

        @Test
        @Override
        @Disabled("It expects fields without metadata, and ours carry the type's name")
        public void getTableSchema() throws Exception {
            super.getTableSchema();
        }
    }

    @Nested
    class Statements extends AbstractStatementTest {
        @BeforeAll
        static void useThisDriver() throws SQLException {
            quirks = new Quirks();
        }

        @Test
        @Override
        @Disabled("It expects a null of another type to be refused, and an append takes any value that stays unchanged")
        public void bulkIngestAppendConflict() throws Exception {
            super.bulkIngestAppendConflict();
        }

        @Test
        @Override
        @Disabled(PLACEHOLDERS)
        public void executeSchemaParams() throws Exception {
            super.executeSchemaParams();
        }

        @Test
        @Override
        @Disabled(PLACEHOLDERS)
        public void prepareQueryWithParametersNoOp() throws Exception {
            super.prepareQueryWithParametersNoOp();
        }

        @Test
        @Override
        @Disabled(PLACEHOLDERS)
        public void prepareQueryWithParameters() throws Exception {
            super.prepareQueryWithParameters();
        }

        @Test
        @Override
        @Disabled(PLACEHOLDERS)
        public void getParameterSchema() throws Exception {
            super.getParameterSchema();
        }
    }
}
