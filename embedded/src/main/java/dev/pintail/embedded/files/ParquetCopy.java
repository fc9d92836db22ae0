package dev.pintail.embedded.files;

import dev.pintail.adbc.internal.cdata.CStruct;
import dev.pintail.adbc.internal.cdata.StreamExport;
import dev.pintail.adbc.internal.ffi.Arena;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** Streams Arrow batches into a Parquet file through a private DuckDB, in their order. */
public final class ParquetCopy {
    /** Each thread holds a row group, and one reader cannot feed more. */
    private static final int MOST_THREADS = 4;

    private ParquetCopy() {}

    /**
     * Overwrites {@code file} and touches no other. The reader is called on several threads, one at a time, and what it
     * throws is passed on as it is. Its types must be ones that DuckDB writes unchanged, and its names unique.
     */
    public static void write(ArrowReader rows, Path file) throws IOException {
        Schema schema = rows.getVectorSchemaRoot().getSchema();
        try (Arena arena = new Arena()) {
            long stream = arena.allocate(CStruct.STREAM_SIZE);
            try (StreamExport export = new StreamExport(rows, schema, new Unwatched(), stream)) {
                try {
                    copy(stream, file);
                } catch (IOException | AdbcException e) {
                    rethrow(export.failure());
                    throw new IOException(withoutPath(String.valueOf(e.getMessage())), e);
                }
                rethrow(export.failure());
            }
        }
    }

    private static void copy(long stream, Path file) throws IOException, AdbcException {
        try (PrivateEngine engine = new PrivateEngine()) {
            engine.start(Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS));
            engine.scan("result", stream);
            engine.execute("COPY result TO "
                    + SqlText.literal(file.toAbsolutePath().toString()) + " (FORMAT parquet, USE_TMP_FILE false)");
        }
    }

    /** The file may be a temporary one, whose name means nothing to the user. */
    private static String withoutPath(String message) {
        Matcher reason = Pattern.compile("Could not \\w+ file .*?\": ([^\"]+)").matcher(message);
        return reason.find() ? reason.group(1) : "Parquet output failed: " + message;
    }

    private static void rethrow(@Nullable Throwable failure) throws IOException {
        if (failure instanceof IOException checked) {
            throw checked;
        } else if (failure instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** The reader cannot reach the private database, so there is no lock to guard while it runs. */
    private static final class Unwatched implements StreamExport.Upcalls {
        @Override
        public void enterUpcall() {}

        @Override
        public void leaveUpcall() {}
    }
}
