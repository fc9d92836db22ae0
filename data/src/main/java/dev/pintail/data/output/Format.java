package dev.pintail.data.output;

import dev.pintail.data.delimited.DelimitedWriter;
import dev.pintail.data.files.ArrowFileResultWriter;
import dev.pintail.data.files.ParquetWriter;
import dev.pintail.data.json.JsonWriter;
import dev.pintail.data.layout.LayoutWriter;
import dev.pintail.data.rows.DiscardingWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The output formats. */
public enum Format {
    TABLE(List.of("table"), List.of()),
    MARKDOWN(List.of("markdown", "md"), List.of(".md")),
    VERTICAL(List.of("vertical"), List.of()),
    CSV(List.of("csv"), List.of(".csv")),
    TSV(List.of("tsv"), List.of(".tsv")),
    JSON(List.of("json"), List.of(".json")),
    JSONL(List.of("jsonl", "ndjson"), List.of(".jsonl", ".ndjson")),
    PARQUET(List.of("parquet"), List.of(".parquet", ".pq")),
    ARROW(List.of("arrow", "feather"), List.of(".arrow", ".feather", ".ipc")),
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

    /** The format that the last extension stands for, in any case. */
    public static Optional<Format> ofFileName(String fileName) {
        int dot = fileName.lastIndexOf('.');
        for (Format format : values()) {
            if (dot >= 0 && format.extensions.contains(fileName.substring(dot).toLowerCase(Locale.ROOT))) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** The name that users type. */
    public String label() {
        return names.get(0);
    }

    /** Whether it is laid out for people, with a footer and a display cap. */
    public boolean isLayout() {
        return this == TABLE || this == MARKDOWN || this == VERTICAL;
    }

    public boolean isBinary() {
        return this == PARQUET || this == ARROW;
    }

    /** Whether several results may follow one another in one output. */
    public boolean holdsManyResults() {
        return isLayout() || this == JSONL || this == NONE;
    }

    /** A new writer. Only this format's classes are loaded. */
    public ResultWriter writer() {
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
        };
    }
}
