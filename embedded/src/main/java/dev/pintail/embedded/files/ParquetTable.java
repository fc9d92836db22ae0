package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/** Parquet files as a query. They carry their own types, so only their footers are read beforehand. */
final class ParquetTable {
    /** PAR, which a fourth letter follows at both ends of the file. */
    static final int MAGIC = 0x504152;

    private ParquetTable() {}

    static String query(List<Part> parts, Statements duckDb, Scratch scratch, Notes notes) throws IOException {
        StringJoiner patterns = new StringJoiner(", ", "[", "]");
        MatchedColumns columns = new MatchedColumns();
        for (Part part : parts) {
            String pattern = part.read(() -> checked(Utf8File.unpack(part.file(), scratch), duckDb, scratch));
            patterns.add(pattern);
            if (parts.size() > 1) {
                columns.addTyped(part, part.read(() -> duckDb.rows("DESCRIBE " + select(pattern, false))));
            }
        }
        columns.noteMissing(notes);
        return select(patterns.toString(), parts.size() > 1);
    }

    private static String select(String patterns, boolean byName) {
        return "SELECT * FROM read_parquet(" + patterns + ", hive_partitioning = false, union_by_name = " + byName
                + ")";
    }

    private static String checked(Path file, Statements duckDb, Scratch scratch) throws IOException {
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
        for (List<String> wide : duckDb.rows("SELECT name FROM parquet_schema(" + pattern + ") WHERE precision > 38")) {
            throw new IOException("column " + SqlText.name(wide.get(0))
                    + " has decimals of more than 38 digits, which DuckDB would round; save it as text");
        }
        return pattern;
    }
}
