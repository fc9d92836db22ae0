import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import java.util.Map;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;

/** Arguments: library, entrypoint, URI, query. Loads the result twice, and prints its rows and the seconds each time. */
public final class AdbcDrain {
    public static void main(String[] args) throws Exception {
        Map<String, Object> options = Map.of("driver", args[0], "entrypoint", args[1], "uri", args[2]);
        try (BufferAllocator allocator = new RootAllocator();
                ManagedDatabase database = DriverManager.create(allocator).open(options)) {
            ManagedConnection connection = database.connect();
            drain(connection, args[3] + " limit 1");
            for (int pass = 0; pass < 2; pass++) {
                long start = System.nanoTime();
                long rows = drain(connection, args[3]);
                System.out.println(rows + " " + (System.nanoTime() - start) / 1e9);
            }
        }
    }

    private static long drain(ManagedConnection connection, String sql) throws Exception {
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            ArrowReader reader = statement.executeQuery().getReader();
            long rows = 0;
            while (reader.loadNextBatch()) {
                rows += reader.getVectorSchemaRoot().getRowCount();
            }
            return rows;
        }
    }
}
