package example;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;

/** Streams a query's rows into the table {@code copied} of a DuckDB file, a batch at a time. */
public final class PostgresToDuckDb {
    public static void main(String[] args) throws AdbcException {
        if (args.length != 3) {
            System.err.println("usage: PostgresToDuckDb postgresql://USER@HOST/DATABASE SQL FILE.duckdb");
            System.exit(2);
        }
        try (BufferAllocator allocator = new RootAllocator()) {
            copy(DriverManager.create(allocator), args[0], args[1], args[2]);
        }
    }

    private static void copy(DriverManager manager, String uri, String sql, String file) throws AdbcException {
        try (ManagedDatabase postgres = manager.open(uri);
                ManagedDatabase duckdb = manager.open(Map.of("driver", "duckdb", "path", file))) {
            ManagedStatement query = postgres.connect().createStatement();
            query.setSqlQuery(sql);
            ManagedStatement ingest = duckdb.connect().bulkIngest("copied", BulkIngestMode.CREATE);
            ingest.bindStream(query.executeQuery().getReader());
            System.out.println("copied " + ingest.executeUpdate().getAffectedRows() + " rows");
        }
    }
}
