package dev.pintail.cli.print;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.Flags;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.Format;
import dev.pintail.data.output.SqlDialect;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.output.WriteSetting;
import dev.pintail.data.text.MomentFormat;
import dev.pintail.data.xlsx.WorkbookWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The flags that shape an output file. They begin with {@code --to-}, as the plain names describe input files. */
public final class WriteFlags {
    /** A flag without a {@code label} takes no value. */
    private record Flag(WriteSetting setting, String name, String label, String description) {}

    private static final List<Flag> ALL = List.of(
            new Flag(WriteSetting.DELIMITER, "--to-delimiter", "CHAR", "The character between CSV fields, or tab."),
            new Flag(WriteSetting.QUOTE_ALL, "--to-quote-all", "", "Quote every CSV field that is not null."),
            new Flag(WriteSetting.NULL_STRING, "--to-null-string", "TEXT", "The text of null in CSV."),
            new Flag(WriteSetting.HEADER, "--to-no-header", "", "Write CSV or xlsx without the column names."),
            new Flag(
                    WriteSetting.DATE_FORMAT, "--to-date-format", "FORMAT", "Dates in CSV and JSON, such as %d/%m/%Y."),
            new Flag(WriteSetting.TIMESTAMP_FORMAT, "--to-timestamp-format", "FORMAT", "Timestamps in CSV and JSON."),
            new Flag(
                    WriteSetting.COMPRESSION,
                    "--to-compression",
                    "NAME",
                    "none, gzip, zstd or snappy, as the format allows."),
            new Flag(WriteSetting.SHEET, "--to-sheet", "NAME", "The name of the sheet in xlsx."),
            new Flag(WriteSetting.TABLE, "--to-table", "NAME", "The table in SQL INSERTs. Default: the file's stem."),
            new Flag(
                    WriteSetting.DIALECT,
                    "--to-dialect",
                    "NAME",
                    "SQL INSERTs for duckdb (the default), postgresql or sqlite."),
            new Flag(
                    WriteSetting.ESCAPE_FORMULAS,
                    "--escape-formulas",
                    "",
                    "Put ' before CSV text that a spreadsheet would run."));

    private WriteFlags() {}

    /** Leaves out a flag that the command has declared itself. */
    public static void declare(CommandSpec spec) {
        for (Flag flag : ALL) {
            if (spec.findOption(flag.name) == null) {
                spec.addOption(
                        flag.label.isEmpty()
                                ? Flags.flag(flag.description, flag.name)
                                : Flags.value(flag.label, flag.description, flag.name));
            }
        }
    }

    /** For output that is no file: refuses each of these flags but {@code --to-table}, and says that it is {@code why}. */
    public static void refuseAll(ParseResult parsed, String why) throws CommandFailure {
        for (Flag flag : ALL) {
            if (flag.setting != WriteSetting.TABLE && parsed.hasMatchedOption(flag.name)) {
                throw CommandFailure.usage(flag.name + " " + why);
            }
        }
    }

    /**
     * Adds the flags to {@code base}, and refuses one that the format has no use for.
     *
     * @param file the name of the output file; absent for a stream
     */
    public static WriteOptions apply(ParseResult parsed, Format format, @Nullable String file, WriteOptions base)
            throws CommandFailure {
        WriteOptions options = file == null ? base : base.withTable(List.of(stem(file)));
        for (Flag flag : ALL) {
            if (!parsed.hasMatchedOption(flag.name)) {
                continue;
            }
            if (!format.takes(flag.setting)) {
                throw CommandFailure.usage(flag.name + " does not apply to " + format.label() + " output");
            }
            String value = Flags.text(parsed, flag.name).orElse("");
            options = switch (flag.setting) {
                case HEADER -> options.withHeader(false);
                case NULL_STRING -> options.withNullString(value);
                case DELIMITER -> options.withDelimiter(delimiter(flag, value));
                case QUOTE_ALL -> options.withQuoteAll(true);
                case ESCAPE_FORMULAS -> options.withEscapeFormulas(true);
                case DATE_FORMAT -> options.withDateFormat(moments(flag, value));
                case TIMESTAMP_FORMAT -> options.withTimestampFormat(moments(flag, value));
                case COMPRESSION -> options.withCompression(compression(flag, value, format, file));
                case SHEET -> options.withSheet(sheet(flag, value));
                case TABLE -> options.withTable(table(flag, value));
                case DIALECT -> options.withDialect(dialect(flag, value));
            };
        }
        if (options.terminal() && options.compression(Compression.NONE) != Compression.NONE) {
            throw CommandFailure.usage("compressed output is binary; write it to a file or redirect stdout");
        }
        return options;
    }

    private static String stem(String file) {
        String name = Compression.plainName(String.valueOf(Path.of(file).getFileName()));
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static char delimiter(Flag flag, String value) throws CommandFailure {
        String one = value.equalsIgnoreCase("tab") || value.equals("\\t") ? "\t" : value;
        if (!one.matches("[\\p{ASCII}&&[^\\p{Alnum}\"\\r\\n\\x00]]")) {
            throw Flags.invalid(
                    flag.name, "one ASCII character that is no letter, digit or quote, or the word tab", value);
        }
        return one.charAt(0);
    }

    private static MomentFormat moments(Flag flag, String value) throws CommandFailure {
        try {
            return new MomentFormat(value);
        } catch (IllegalArgumentException e) {
            throw Flags.invalid(flag.name, "a format made of " + MomentFormat.CODES, value);
        }
    }

    /** Absent if the file's name already has the text compressed in this way. */
    private static @Nullable Compression compression(Flag flag, String value, Format format, @Nullable String file)
            throws CommandFailure {
        String name =
                value.toLowerCase(Locale.ROOT).replace("uncompressed", "none").replace("zlib", "gzip");
        Compression named = file == null || format.isBinary() ? Compression.NONE : Compression.ofFileName(file);
        for (Compression compression : format.compressions()) {
            if (compression.label().equals(name)) {
                if (named != Compression.NONE && named != compression) {
                    throw CommandFailure.usage(flag.name + " " + value + " contradicts the name " + file);
                }
                return named == Compression.NONE ? compression : null;
            }
        }
        List<String> labels =
                format.compressions().stream().map(Compression::label).toList();
        throw Flags.invalid(flag.name, "one of " + String.join(", ", labels) + " for " + format.label(), value);
    }

    private static String sheet(Flag flag, String value) throws CommandFailure {
        if (!WorkbookWriter.isSheetName(value)) {
            throw Flags.invalid(flag.name, "1 to 31 characters without \\ / ? * : [ ]", value);
        }
        return value;
    }

    private static List<String> table(Flag flag, String value) throws CommandFailure {
        List<String> parts = List.of(value.split("\\.", -1));
        if (parts.contains("")) {
            throw Flags.invalid(flag.name, "TABLE or SCHEMA.TABLE", value);
        }
        return parts;
    }

    private static SqlDialect dialect(Flag flag, String value) throws CommandFailure {
        for (SqlDialect dialect : SqlDialect.values()) {
            if (dialect.label().equalsIgnoreCase(value.equalsIgnoreCase("postgres") ? "postgresql" : value)) {
                return dialect;
            }
        }
        throw Flags.invalid(flag.name, "one of duckdb, postgresql, sqlite", value);
    }
}
