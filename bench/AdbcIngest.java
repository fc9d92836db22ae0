import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.ipc.ArrowReader;

/** Arguments: URI, Arrow file, new table. Prints the rows that were ingested and the seconds it took. */
public final class AdbcIngest {
    public static void main(String[] args) throws Exception {
        try (BufferAllocator allocator = new RootAllocator();
                ArrowReader reader = new ArrowFileReader(FileChannel.open(Path.of(args[1])), allocator);
                ManagedDatabase database = DriverManager.create(allocator).open(args[0])) {
            ManagedStatement ingest = database.connect().bulkIngest(args[2], BulkIngestMode.CREATE);
            reader.getVectorSchemaRoot();
            long start = System.nanoTime();
            ingest.bindStream(reader);
            long rows = ingest.executeUpdate().getAffectedRows();
            System.out.println(rows + " " + (System.nanoTime() - start) / 1e9);
        }
    }
}
