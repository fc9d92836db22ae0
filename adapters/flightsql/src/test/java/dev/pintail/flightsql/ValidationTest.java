package dev.pintail.flightsql;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.Sql;
import dev.pintail.flightsql.server.FlightSqlServer;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.driver.testsuite.AbstractConnectionMetadataTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractConnectionTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractPartitionDescriptorTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractStatementTest;
import org.apache.arrow.adbc.driver.testsuite.AbstractTransactionTest;
import org.apache.arrow.adbc.driver.testsuite.SqlValidationQuirks;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Apache's own tests for ADBC drivers. Its type tests need tables that only its own databases have. */
class ValidationTest {
    private static FlightSqlServer server;
    private static SqlValidationQuirks onServer;

    @BeforeAll
    static void start() throws Exception {
        server = new FlightSqlServer(false);
        server.behaviour.describesColumns = false;
        String uri = server.listen(false).uri();
        onServer = new SqlValidationQuirks() {
            @Override
            public AdbcDatabase initDatabase(BufferAllocator allocator) throws AdbcException {
                return new FlightSqlDriver().create(allocator).open(Map.of("uri", uri));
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
                return "memory";
            }
        };
    }

    @AfterAll
    static void stop() throws Exception {
        server.close();
    }

    @Nested
    class Connections extends AbstractConnectionTest {
        @BeforeAll
        static void chooseDatabase() {
            quirks = onServer;
        }
    }

    @Nested
    class Catalogs extends AbstractConnectionMetadataTest {
        @BeforeAll
        static void chooseDatabase() {
            quirks = onServer;
        }

        @Test
        @Override
        @Disabled("Flight SQL has no unique keys, and DuckDB cannot add a foreign key to a table")
        public void getObjectsConstraints() {}
    }

    @Nested
    class Statements extends AbstractStatementTest {
        @BeforeAll
        static void chooseDatabase() {
            quirks = onServer;
        }

        @Test
        @Override
        @Disabled("What an append accepts is the server's choice, and this one matches columns by name")
        public void bulkIngestAppendConflict() {}

        @Test
        @Override
        @Disabled("DuckDB does not know the type of a lone parameter before the statement runs")
        public void executeSchemaParams() {}
    }

    @Nested
    class Transactions extends AbstractTransactionTest {
        @BeforeAll
        static void chooseDatabase() {
            quirks = onServer;
        }
    }

    @Nested
    class Partitions extends AbstractPartitionDescriptorTest {
        @BeforeAll
        static void chooseDatabase() {
            quirks = onServer;
        }
    }
}
