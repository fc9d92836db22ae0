package dev.pintail.embedded.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of data file. */
enum FileForm {
    CSV,
    TSV,
    JSON,
    PARQUET,
    ARROW,
    XLSX;

    static @Nullable FileForm of(String name) {
        return switch (extension(withoutCompression(name))) {
            case ".csv" -> CSV;
            case ".tsv" -> TSV;
            case ".json", ".jsonl", ".ndjson" -> JSON;
            case ".parquet", ".pq" -> PARQUET;
            case ".arrow", ".arrows", ".feather", ".ipc" -> ARROW;
            case ".xlsx" -> XLSX;
            default -> null;
        };
    }

    /** For an uncompressed file without a name. Text that does not begin as JSON does is taken for CSV. */
    static FileForm ofContent(Path file) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
        }
        if (head.startsWith("PAR1\u0015") || head.startsWith("PAR1\u0019")) {
            return PARQUET;
        } else if (head.startsWith("ARROW1\0") || head.startsWith("\u00FF".repeat(4))) {
            return ARROW;
        } else if (head.startsWith("PK\3\4")) {
            return XLSX;
        }
        String text = head.replaceAll("[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]", "");
        return text.matches("(?s)(\\{[\"}]|\\[([-\\d\"{\\[\\]]|true|false|null)).*") ? JSON : CSV;
    }

    boolean isDelimited() {
        return this == CSV || this == TSV;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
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
