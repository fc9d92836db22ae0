package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** Parquet files as a query. They carry their own types, so only their footers are read beforehand. */
final class ParquetTable {
    /** PAR, which a fourth letter follows at both ends of the file. */
    static final int MAGIC = 0x504152;

    private ParquetTable() {}

    static String query(List<Part> parts, Statements duckDb, Scratch scratch, Notes notes) throws IOException {
        StringJoiner patterns = new StringJoiner(", ", "[", "]");
        MatchedColumns columns = new MatchedColumns();
        for (Part part : parts) {
            String pattern = part.read(() -> checked(Utf8File.unpack(part.file(), scratch), duckDb, scratch, notes));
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

    private static String checked(Path file, Statements duckDb, Scratch scratch, Notes notes) throws IOException {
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
        List<List<String>> doubtful = duckDb.rows(
                "SELECT name, type FROM parquet_schema(" + pattern + ") WHERE precision > 38 OR type = 'INT96'");
        List<String> oldTimestamps = new ArrayList<>();
        for (List<String> column : doubtful) {
            if (!column.get(1).equals("INT96")) {
                throw new IOException("column " + SqlText.name(column.get(0))
                        + " has decimals of more than 38 digits, which DuckDB would round; save it as text");
            }
            oldTimestamps.add(column.get(0));
        }
        if (!oldTimestamps.isEmpty()) {
            checkOldTimestamps(file, oldTimestamps, duckDb, scratch, notes);
        }
        noteDurations(pattern, duckDb, notes);
        return pattern;
    }

    /** Parquet has no durations, so Arrow's writers store integers and name the unit in a schema of their own. */
    private static void noteDurations(String pattern, Statements duckDb, Notes notes) throws IOException {
        for (List<String> row : duckDb.rows(
                "SELECT value::VARCHAR FROM parquet_kv_metadata(" + pattern + ") WHERE key = 'ARROW:schema'")) {
            List<Field> fields;
            try {
                fields = Schema.deserializeMessage(
                                ByteBuffer.wrap(Base64.getDecoder().decode(row.get(0))))
                        .getFields();
            } catch (RuntimeException unreadable) {
                return;
            }
            fields.forEach(field -> noteDurations(field, field.getName(), notes));
        }
    }

    private static void noteDurations(Field field, String column, Notes notes) {
        if (field.getType() instanceof ArrowType.Duration duration) {
            notes.add(
                    column,
                    "durations are read as counts of "
                            + duration.getUnit().name().toLowerCase(Locale.ROOT) + "s");
        }
        field.getChildren().forEach(child -> noteDurations(child, column, notes));
    }

    private static void checkOldTimestamps(
            Path file, List<String> names, Statements duckDb, Scratch scratch, Notes notes) throws IOException {
        String pattern = SqlText.pattern(file, scratch);
        // Spark, the usual source of these, has no nanoseconds.
        if (!duckDb.rows("FROM parquet_kv_metadata(" + pattern
                        + ") SELECT 1 WHERE key::VARCHAR LIKE 'org.apache.spark.%'")
                .isEmpty()) {
            return;
        }
        List<String> nested = new ArrayList<>(names);
        List<String> plain = new ArrayList<>();
        for (List<String> column : duckDb.rows("DESCRIBE " + select(pattern, false))) {
            if (column.get(1).equals("TIMESTAMP") && nested.remove(column.get(0))) {
                plain.add(column.get(0));
            }
        }
        Int96Check.refuseNanoseconds(file, plain, duckDb, scratch);
        if (!nested.isEmpty()) {
            notes.add("INT96 timestamps inside lists or structs are read to the microsecond");
        }
    }
}
