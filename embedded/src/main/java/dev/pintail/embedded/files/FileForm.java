package dev.pintail.embedded.files;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of data file, told apart by name. */
enum FileForm {
    CSV,
    TSV,
    JSON,
    PARQUET,
    ARROW,
    XLSX;

    static @Nullable FileForm of(String name) {
        String plain = withoutCompression(name);
        boolean compressed = plain.length() < name.length();
        return switch (extension(plain)) {
            case ".csv" -> CSV;
            case ".tsv" -> TSV;
            case ".json", ".jsonl", ".ndjson" -> JSON;
            case ".parquet", ".pq" -> compressed ? null : PARQUET;
            case ".arrow", ".arrows", ".feather", ".ipc" -> compressed ? null : ARROW;
            case ".xlsx" -> compressed ? null : XLSX;
            default -> null;
        };
    }

    static String stem(String name) {
        String plain = withoutCompression(name);
        int length = plain.length() - extension(plain).length();
        return length > 0 ? plain.substring(0, length) : plain.substring(Math.min(1, plain.length()));
    }

    private static String withoutCompression(String name) {
        String extension = extension(name);
        boolean compressed = extension.equals(".gz") || extension.equals(".zst");
        return compressed ? name.substring(0, name.length() - extension.length()) : name;
    }

    private static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot).toLowerCase(Locale.ROOT);
    }
}
