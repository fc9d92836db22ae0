package dev.pintail.cli.print;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.Flags;
import dev.pintail.data.format.Format;
import dev.pintail.data.format.WriteSetting;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.WriteOptions;
import java.util.List;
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
            new Flag(WriteSetting.QUOTE, "--to-quote", "CHAR", "The character round a CSV field. Default: \"."),
            new Flag(
                    WriteSetting.ESCAPE,
                    "--to-escape",
                    "CHAR",
                    "The character before a quote in CSV. Default: the quote."),
            new Flag(WriteSetting.NULL_STRING, "--to-null-string", "TEXT", "The text of null in CSV."),
            new Flag(WriteSetting.HEADER, "--to-no-header", "", "Write CSV or xlsx without the column names."),
            new Flag(
                    WriteSetting.DATE_FORMAT, "--to-date-format", "FORMAT", "Dates in CSV and JSON, such as %d/%m/%Y."),
            new Flag(WriteSetting.TIMESTAMP_FORMAT, "--to-timestamp-format", "FORMAT", "Timestamps in CSV and JSON."),
            new Flag(
                    WriteSetting.COMPRESSION,
                    "--to-compression",
                    "NAME",
                    "none, gzip, zstd, snappy or lz4, as the format allows."),
            new Flag(
                    WriteSetting.TUNING,
                    "--to-option",
                    "KEY=VALUE",
                    "How Arrow or ORC is laid out, such as chunksize=65536. Repeats."),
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
                                : flag.setting == WriteSetting.TUNING
                                        ? Flags.repeated(flag.label, flag.description, flag.name)
                                        : Flags.value(flag.label, flag.description, flag.name));
            }
        }
    }

    /** How the name of a file ends that Pintail names itself, such as {@code .csv.gz}. */
    public static String extension(Format format, WriteOptions options) {
        return format.extension()
                + (format.isBinary()
                        ? ""
                        : options.compression(Compression.NONE).extension());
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
     * Adds the flags to {@code base}, and refuses one that the format has no use for, unless it is a profile's.
     *
     * @param file the name of the output file; absent for a stream
     */
    public static WriteOptions apply(ParseResult parsed, Format format, @Nullable String file, WriteOptions base)
            throws CommandFailure {
        WriteOptions options = file == null ? base : base.withTable(List.of(WriteSetting.usualTable(file)));
        for (Flag flag : ALL) {
            if (flag.label.isEmpty() ? !Flags.isSet(parsed, flag.name) : !parsed.hasMatchedOption(flag.name)) {
                continue;
            }
            if (!format.takes(flag.setting)) {
                if (parsed.originalArgs().stream().noneMatch(arg -> arg.startsWith(flag.name))) {
                    continue;
                }
                throw CommandFailure.usage(flag.name + " does not apply to " + format.label() + " output");
            }
            List<String> values = flag.label.isEmpty()
                    ? List.of(String.valueOf(flag.setting != WriteSetting.HEADER))
                    : flag.setting == WriteSetting.TUNING
                            ? Flags.all(parsed, flag.name)
                            : List.of(Flags.text(parsed, flag.name).orElse(""));
            try {
                for (String value : values) {
                    options = flag.setting.apply(value, format, file, options);
                }
            } catch (WriteSetting.Refusal e) {
                throw CommandFailure.usage(flag.name + " " + e.getMessage());
            }
        }
        if (options.terminal() && options.compression(Compression.NONE) != Compression.NONE) {
            throw CommandFailure.usage("compressed output is binary; write it to a file or redirect stdout");
        }
        return options;
    }
}
