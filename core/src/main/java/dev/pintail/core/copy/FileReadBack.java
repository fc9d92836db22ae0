package dev.pintail.core.copy;

import static dev.pintail.embedded.files.SqlText.literal;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.driverkit.values.MixedTypes;
import dev.pintail.embedded.EmbeddedDuckDb;
import dev.pintail.embedded.files.DataFiles;
import dev.pintail.embedded.files.ReadOptions;
import dev.pintail.embedded.files.ReadSetting;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** The checksum of a file that a copy has written, as DuckDB reads it. */
record FileReadBack(Format format, WriteOptions writing, List<CopyColumn> columns, BufferAllocator allocator) {
    private static final int USUAL_LINE_MB = 64;
    private static final int LONGEST_LINE_MB = 270;

    static boolean supports(Format format, WriteOptions writing) {
        boolean standard = writing.dateFormat() == null
                && writing.timestampFormat() == null
                && !writing.escapeFormulas()
                && writing.quote() == '"'
                && writing.escape() == '"';
        return format == Format.PARQUET
                || format == Format.ARROW
                || (standard && (format == Format.CSV || format == Format.TSV));
    }

    Checksum empty(DictionaryProvider dictionaries) {
        return new Checksum(
                columns.stream().map(column -> spelling(column, dictionaries)).toList());
    }

    /** Text is compared as it was printed. A binary file does not keep the zone in which instants were printed. */
    private Checksum.Spelling spelling(CopyColumn column, DictionaryProvider dictionaries) {
        if (format.isBinary() && hasZone(column.field())) {
            return Spellings.of(column.field(), null, dictionaries);
        }
        boolean union = column.field().getType() instanceof ArrowType.Union;
        return format == Format.PARQUET && union && !column.extension().equals(MixedTypes.VALUE)
                ? Spellings.jsonOfUnions()
                : format.isBinary() && column.extension().equals(MixedTypes.NUMBER)
                        ? Spellings.of(column.field(), null, dictionaries)
                        : Spellings.printed();
    }

    private static boolean hasZone(Field field) {
        return (field.getType() instanceof ArrowType.Timestamp moment && moment.getTimezone() != null)
                || field.getChildren().stream().anyMatch(FileReadBack::hasZone);
    }

    /** Adds the rows of {@code file}, which is compressed as {@code name} says. */
    Checksum add(Path file, Path name, Checksum sum, BooleanSupplier cancelled) throws IOException {
        try {
            return add(file, name, sum, cancelled, USUAL_LINE_MB);
        } catch (IOException e) {
            // Room for the longest lines costs memory, and DuckDB has several ways to say that it lacks it.
            if (cancelled.getAsBoolean()) {
                throw e;
            }
            sum.clear();
            return add(file, name, sum, cancelled, LONGEST_LINE_MB);
        }
    }

    private Checksum add(Path file, Path name, Checksum sum, BooleanSupplier cancelled, int lineMb) throws IOException {
        try (DataFiles files = new DataFiles(
                        allocator, note -> {}, ReadOptions.of(Map.of(ReadSetting.FORMAT, List.of(format.label()))));
                ManagedDatabase database = EmbeddedDuckDb.open(Map.of("memory_limit", 8 * lineMb + "MB"), allocator)) {
            ManagedConnection connection = database.connect();
            if (format.isBinary()) {
                files.expose(
                        connection,
                        files.find(List.of(file.toString()), InputStream.nullInputStream())
                                .get(0),
                        "back",
                        false);
            }
            ManagedStatement statement = connection.createStatement();
            statement.setSqlQuery(format.isBinary() ? "from back" : "from " + delimited(file, name, lineMb));
            RowStream rows =
                    new RowStream(statement.executeQuery().getReader(), RowStream.NO_LIMIT, allocator, cancelled);
            while (rows.loadNextBatch()) {
                sum.add(rows.getVectorSchemaRoot(), rows);
            }
            return sum;
        } catch (AdbcException e) {
            throw new IOException("verifying failed: " + e.getMessage(), e);
        }
    }

    /** Nothing is detected, and so nothing is tidied. */
    private String delimited(Path file, Path name, int lineMb) {
        String types = IntStream.range(0, columns.size())
                .mapToObj(i -> "c" + i + ": 'VARCHAR'")
                .collect(Collectors.joining(", "));
        char delimiter = Objects.requireNonNullElse(writing.delimiter(), format == Format.TSV ? '\t' : ',');
        String exactly = file.toAbsolutePath().toString().replaceAll("[*?\\[]", "[$0]");
        return "read_csv(" + literal(exactly) + ", auto_detect = false, columns = {" + types + "}, header = "
                + writing.header()
                + ", delim = " + literal(String.valueOf(delimiter))
                + ", quote = '\"', escape = '\"', allow_quoted_nulls = false, hive_partitioning = false, max_line_size = "
                + lineMb * 1_000_000
                + ", buffer_size = " + (lineMb + 1) * 1_000_000
                + ", nullstr = " + literal(Objects.requireNonNullElse(writing.nullString(), ""))
                + ", compression = '"
                + writing.compression(Compression.ofFileName(name.toString())).label() + "')";
    }
}
