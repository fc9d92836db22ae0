package dev.pintail.data.format;

import dev.pintail.data.orc.OrcLayout;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.SqlDialect;
import dev.pintail.data.output.Tuning;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.text.MomentFormat;
import dev.pintail.data.xlsx.WorkbookWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The choices that only some formats have, and how their values are typed. See {@link Format#takes}. */
public enum WriteSetting {
    HEADER,
    NULL_STRING,
    DELIMITER,
    QUOTE_ALL,
    QUOTE,
    ESCAPE,
    ESCAPE_FORMULAS,
    DATE_FORMAT,
    TIMESTAMP_FORMAT,
    COMPRESSION,
    /** Any of the format's {@link Tuning}s, as {@code KEY=VALUE}. The compression has to be set first. */
    TUNING,
    SHEET,
    TABLE,
    DIALECT;

    /** A value that a setting does not take. The message goes on from the setting's name, as in "takes a…". */
    public static final class Refusal extends Exception {
        private Refusal(String message) {
            super(message);
        }

        private Refusal(String expected, String given) {
            this("takes " + expected + ", not '" + given + "'");
        }
    }

    /**
     * The options with this setting as the user typed it. A switch is {@code true} or {@code false}.
     *
     * @param file the name of the output file; absent for a stream
     */
    public WriteOptions apply(String value, Format format, @Nullable String file, WriteOptions options) throws Refusal {
        return switch (this) {
            case HEADER -> options.withHeader(Boolean.parseBoolean(value));
            case NULL_STRING -> options.withNullString(value);
            case DELIMITER -> options.withDelimiter(delimiter(value));
            case QUOTE_ALL -> options.withQuoteAll(Boolean.parseBoolean(value));
            case QUOTE -> options.withQuote(mark(value, format, options));
            case ESCAPE -> options.withEscape(mark(value, format, options));
            case ESCAPE_FORMULAS -> options.withEscapeFormulas(Boolean.parseBoolean(value));
            case DATE_FORMAT -> options.withDateFormat(moments(value));
            case TIMESTAMP_FORMAT -> options.withTimestampFormat(moments(value));
            case COMPRESSION -> options.withCompression(compression(value, format, file));
            case TUNING -> tuned(value, format, options);
            case SHEET -> options.withSheet(sheet(value));
            case TABLE -> options.withTable(table(value));
            case DIALECT -> options.withDialect(dialect(value));
        };
    }

    /** The table that a file's statements insert into unless another is named: the file's stem. */
    public static String usualTable(String file) {
        String name = Compression.plainName(String.valueOf(Path.of(file).getFileName()));
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static char delimiter(String value) throws Refusal {
        String one = value.equalsIgnoreCase("tab") || value.equals("\\t") ? "\t" : value;
        if (!one.matches("[\\p{ASCII}&&[^\\p{Alnum}\"\\r\\n\\x00]]")) {
            throw new Refusal("one ASCII character that is no letter, digit or quote, or the word tab", value);
        }
        return one.charAt(0);
    }

    /** The delimiter has to be set first. */
    private static char mark(String value, Format format, WriteOptions options) throws Refusal {
        char delimiter = Objects.requireNonNullElse(options.delimiter(), format == Format.TSV ? '\t' : ',');
        if (!value.matches("[\\p{Punct}&&[^-+.:()]]") || value.charAt(0) == delimiter) {
            throw new Refusal("one ASCII sign other than the delimiter and + - . : ( )", value);
        }
        return value.charAt(0);
    }

    private static MomentFormat moments(String value) throws Refusal {
        try {
            return new MomentFormat(value);
        } catch (IllegalArgumentException e) {
            throw new Refusal("a format made of " + MomentFormat.CODES, value);
        }
    }

    /** Absent if the file's name already has the text compressed in this way. */
    private static @Nullable Compression compression(String value, Format format, @Nullable String file)
            throws Refusal {
        String name =
                value.toLowerCase(Locale.ROOT).replace("uncompressed", "none").replace("zlib", "gzip");
        Compression named = file == null || format.isBinary() ? Compression.NONE : Compression.ofFileName(file);
        for (Compression compression : format.compressions()) {
            if (compression.label().equals(name)) {
                if (named != Compression.NONE && named != compression) {
                    throw new Refusal(value + " contradicts the name " + file);
                }
                return named == Compression.NONE ? compression : null;
            }
        }
        List<String> labels =
                format.compressions().stream().map(Compression::label).toList();
        throw new Refusal("one of " + String.join(", ", labels) + " for " + format.label(), value);
    }

    private static WriteOptions tuned(String pair, Format format, WriteOptions options) throws Refusal {
        for (Tuning tuning : format.tunings()) {
            if (pair.startsWith(tuning.key() + "=")) {
                try {
                    return tune(tuning, pair.substring(tuning.key().length() + 1), format, options);
                } catch (Refusal e) {
                    throw new Refusal(tuning.key() + " " + e.getMessage());
                }
            }
        }
        List<String> keys = format.tunings().stream().map(Tuning::key).toList();
        throw new Refusal("KEY=VALUE with one of " + String.join(", ", keys) + " for " + format.label(), pair);
    }

    /** The options with one of the format's tunings. The compression has to be set first. */
    public static WriteOptions tune(Tuning tuning, String typed, Format format, WriteOptions options) throws Refusal {
        String value = typed.strip();
        Optional<String> expected = tuning.expectation(value);
        if (expected.isPresent()) {
            throw new Refusal(expected.get(), value);
        }
        Compression compression = options.compression(format == Format.ORC ? OrcLayout.USUAL : Compression.NONE);
        if (tuning == Tuning.COMPRESSION_LEVEL && Integer.parseInt(value) > compression.highestLevel()) {
            throw compression.highestLevel() == 0
                    ? new Refusal("does not apply to the compression " + compression.label())
                    : new Refusal("at most " + compression.highestLevel() + " for " + compression.label(), value);
        }
        return options.withTuning(tuning, value);
    }

    private static String sheet(String value) throws Refusal {
        if (!WorkbookWriter.isSheetName(value)) {
            throw new Refusal("1 to 31 characters without \\ / ? * : [ ]", value);
        }
        return value;
    }

    private static List<String> table(String value) throws Refusal {
        List<String> parts = List.of(value.split("\\.", -1));
        if (parts.contains("")) {
            throw new Refusal("TABLE or SCHEMA.TABLE", value);
        }
        return parts;
    }

    private static SqlDialect dialect(String value) throws Refusal {
        for (SqlDialect dialect : SqlDialect.values()) {
            if (dialect.label().equalsIgnoreCase(value.equalsIgnoreCase("postgres") ? "postgresql" : value)) {
                return dialect;
            }
        }
        throw new Refusal("one of duckdb, postgresql, sqlite", value);
    }
}
