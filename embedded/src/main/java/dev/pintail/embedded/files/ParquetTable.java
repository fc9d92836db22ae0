package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ipc.ArrowReader;

/** A Parquet file as a query. It carries its own types, so only its footer is read beforehand. */
final class ParquetTable {
    /** PAR, which a fourth letter follows at both ends of the file. */
    private static final int MAGIC = 0x504152;

    private ParquetTable() {}

    static String query(Path file, AdbcConnection duckDb, Scratch scratch, Notes notes)
            throws IOException, AdbcException {
        if (Utf8File.head(file) >>> 8 != MAGIC) {
            throw new IOException("it is not a Parquet file");
        }
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer tail = ByteBuffer.allocate(Integer.BYTES);
            channel.read(tail, Math.max(Integer.BYTES, channel.size() - Integer.BYTES));
            if (tail.getInt(0) >>> 8 != MAGIC) {
                throw new IOException("the Parquet data is damaged or cut short");
            }
        }
        String pattern = SqlText.pattern(file, scratch);
        noteWideDecimals(duckDb, pattern, notes);
        return "SELECT * FROM read_parquet(" + pattern + ", hive_partitioning = false)";
    }

    private static void noteWideDecimals(AdbcConnection duckDb, String pattern, Notes notes)
            throws IOException, AdbcException {
        try (AdbcStatement statement = duckDb.createStatement()) {
            statement.setSqlQuery("SELECT name FROM parquet_schema(" + pattern + ") WHERE precision > 38");
            ArrowReader wide = statement.executeQuery().getReader();
            while (wide.loadNextBatch()) {
                FieldVector names = wide.getVectorSchemaRoot().getVector(0);
                for (int row = 0; row < names.getValueCount(); row++) {
                    notes.add(
                            String.valueOf(names.getObject(row)),
                            "rounded to DOUBLE, because DuckDB has no decimals of more than 38 digits");
                }
            }
        } catch (AdbcException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IOException(DuckDbMessage.cause(String.valueOf(e.getMessage())), e);
        }
    }
}
