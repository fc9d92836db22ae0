package dev.pintail.data.format;

import dev.pintail.data.delimited.DelimitedWriter;
import dev.pintail.data.files.ArrowFileResultWriter;
import dev.pintail.data.files.FileKind;
import dev.pintail.data.files.OrcWriter;
import dev.pintail.data.files.ParquetWriter;
import dev.pintail.data.json.JsonWriter;
import dev.pintail.data.layout.LayoutWriter;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.Tuning;
import dev.pintail.data.sql.InsertWriter;
import dev.pintail.data.xlsx.WorkbookWriter;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;

/** The output formats. */
public enum Format {
    TABLE(List.of("table"), List.of()),
    MARKDOWN(List.of("markdown", "md"), List.of(".md")),
    VERTICAL(List.of("vertical"), List.of()),
    CSV(List.of("csv"), List.of(".csv")),
    TSV(List.of("tsv"), List.of(".tsv")),
    JSON(List.of("json"), List.of(".json", ".js")),
    JSONL(List.of("jsonl", "ndjson"), List.of(".jsonl", ".ndjson")),
    PARQUET(List.of("parquet"), List.of(".parquet", ".pq")),
    ARROW(List.of("arrow", "feather"), List.of(".arrow", ".feather", ".ipc")),
    ORC(List.of("orc"), List.of(".orc")),
    XLSX(List.of("xlsx"), List.of(".xlsx")),
    SQL(List.of("sql"), List.of(".sql")),
    NONE(List.of("none"), List.of());

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> names;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> extensions;

    Format(List<String> names, List<String> extensions) {
        this.names = names;
        this.extensions = extensions;
    }

    /** The format with this label or alias, in any case. */
    public static Optional<Format> named(String name) {
        for (Format format : values()) {
            if (format.names.contains(name.toLowerCase(Locale.ROOT))) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** The format that the last extension stands for, in any case, or the one before {@code .gz} or {@code .zst}. */
    public static Optional<Format> ofFileName(String name) {
        String fileName = Compression.plainName(name);
        int dot = fileName.lastIndexOf('.');
        for (Format format : values()) {
            if (dot >= 0 && format.extensions.contains(fileName.substring(dot).toLowerCase(Locale.ROOT))) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** The name's extension, if it promises a kind of file that no format here is. */
    public static Optional<String> unwrittenExtension(String name) {
        String plain = Compression.plainName(name).toLowerCase(Locale.ROOT);
        for (String extension : List.of(".xls", ".avro", ".zip", ".duckdb", ".ddb", ".db", ".sqlite", ".sqlite3")) {
            if (plain.endsWith(extension)) {
                return Optional.of(extension);
            }
        }
        return Optional.empty();
    }

    /** The name that users type. */
    public String label() {
        return names.get(0);
    }

    /** What the name of a file in this format usually ends in, with the dot. */
    public String extension() {
        return extensions.isEmpty() ? ".txt" : extensions.get(0);
    }

    /** Whether it is laid out for people, with a footer and a display cap. */
    public boolean isLayout() {
        return this == TABLE || this == MARKDOWN || this == VERTICAL;
    }

    public boolean isBinary() {
        return this == PARQUET || this == ARROW || this == ORC || this == XLSX;
    }

    /** Whether the setting has an effect on this format. */
    public boolean takes(WriteSetting setting) {
        boolean delimited = this == CSV || this == TSV;
        return switch (setting) {
            case HEADER -> delimited || isLayout() || this == XLSX;
            case NULL_STRING -> delimited || isLayout();
            case DELIMITER, QUOTE_ALL, QUOTE, ESCAPE, ESCAPE_FORMULAS -> delimited;
            case DATE_FORMAT, TIMESTAMP_FORMAT -> delimited || this == JSON || this == JSONL;
            case COMPRESSION -> !compressions().isEmpty();
            case TUNING -> this == ARROW || this == ORC;
            case SHEET -> this == XLSX;
            case TABLE, DIALECT -> this == SQL;
        };
    }

    /** Those that can be chosen. Text is compressed as a whole, and a binary format within itself. */
    public List<Compression> compressions() {
        return switch (this) {
            case PARQUET -> List.of(Compression.NONE, Compression.GZIP, Compression.ZSTD, Compression.SNAPPY);
            case ORC -> List.of(Compression.values());
            case ARROW -> List.of(Compression.NONE, Compression.ZSTD, Compression.LZ4);
            case XLSX, NONE -> List.of();
            default -> List.of(Compression.NONE, Compression.GZIP, Compression.ZSTD);
        };
    }

    public List<Tuning> tunings() {
        return switch (this) {
            case ARROW -> List.of(Tuning.COMPRESSION_LEVEL, Tuning.CHUNKSIZE);
            case ORC -> List.copyOf(EnumSet.complementOf(EnumSet.of(Tuning.CHUNKSIZE)));
            default -> List.of();
        };
    }

    /** Whether several results may follow one another in one output. */
    public boolean holdsManyResults() {
        return isLayout() || this == JSONL || this == SQL || this == NONE;
    }

    /** What each column of a batch, which may be empty, is stored as. {@code notes} hears of those that change. */
    public List<String> storedTypes(VectorSchemaRoot batch, DictionaryProvider dictionaries, Consumer<String> notes) {
        return switch (this) {
            case PARQUET -> FileKind.PARQUET.types(batch, dictionaries, notes);
            case ORC -> FileKind.ORC.types(batch, dictionaries, notes);
            case ARROW -> FileKind.ARROW.types(batch, dictionaries, notes);
            default ->
                Collections.nCopies(batch.getFieldVectors().size(), label() + (this == XLSX ? " cell" : " text"));
        };
    }

    /** A new writer. Only this format's classes are loaded. */
    public ResultWriter writer() {
        return isBinary() ? plainWriter() : new CompressingWriter(plainWriter());
    }

    private ResultWriter plainWriter() {
        return switch (this) {
            case TABLE -> LayoutWriter.table();
            case MARKDOWN -> LayoutWriter.markdown();
            case VERTICAL -> LayoutWriter.vertical();
            case CSV -> new DelimitedWriter(',');
            case TSV -> new DelimitedWriter('\t');
            case JSON -> JsonWriter.array();
            case JSONL -> JsonWriter.lines();
            case NONE -> new DiscardingWriter();
            case PARQUET -> new ParquetWriter();
            case ARROW -> new ArrowFileResultWriter();
            case ORC -> new OrcWriter();
            case XLSX -> new WorkbookWriter();
            case SQL -> new InsertWriter();
        };
    }
}
