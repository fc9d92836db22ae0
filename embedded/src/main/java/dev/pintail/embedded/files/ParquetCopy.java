package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** Streams Arrow batches into a Parquet file through a private DuckDB, in their order. */
public final class ParquetCopy {
    /** Each thread holds a row group, and one reader cannot feed more. */
    private static final int MOST_THREADS = 4;

    /** DuckDB does one piece of pending work for each array it takes, so with fewer its backlog grows without end. */
    private static final int ARRAYS_PER_ROW_GROUP = 4;

    private static final int VECTOR_SIZE = 2048;

    private ParquetCopy() {}

    /**
     * Overwrites {@code file} and touches no other. The source is called on several threads, one at a time, and what it
     * throws is passed on as it is.
     *
     * @param schema has unique names and only types that DuckDB writes unchanged; no dictionaries, views, unions,
     *     run-end encoding or lists of a fixed size
     */
    public static void write(Schema schema, BatchSource source, Path file) throws IOException {
        try (JoinedStream arrays = new JoinedStream(schema, source)) {
            long groupRows = Math.max(ARRAYS_PER_ROW_GROUP * arrays.rowsPerArray() / VECTOR_SIZE, 1) * VECTOR_SIZE;
            try (PrivateEngine engine = new PrivateEngine()) {
                engine.start(Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS));
                // Holds back the source when the disk is slow. Unlike memory_limit, it fails no query.
                engine.execute("SET operator_memory_limit = '128MB'");
                engine.scan("result", arrays.export());
                engine.execute("COPY result TO "
                        + SqlText.literal(file.toAbsolutePath().toString())
                        + " (FORMAT parquet, USE_TMP_FILE false, ROW_GROUP_SIZE " + groupRows + ")");
            } catch (IOException | AdbcException e) {
                rethrow(arrays.failure());
                throw new IOException(withoutPath(String.valueOf(e.getMessage())), e);
            }
            rethrow(arrays.failure());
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
}
