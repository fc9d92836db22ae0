package dev.pintail.cli.print;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.export.InputFiles;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.WriteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The flags that say where rows go and in what form. */
public final class OutputFlags {
    private static final String FORMATS =
            "table, markdown, vertical, csv, tsv, json, jsonl, parquet, arrow, orc, xlsx, sql, none";
    private static final List<String> SHORTHANDS = List.of("csv", "json", "jsonl", "markdown", "vertical");

    private OutputFlags() {}

    public static void declare(CommandSpec spec) {
        spec.addOption(Flags.value(
                "PATH",
                "Write to a file, whose extension picks the format. A folder gets a file for each result.",
                "-o",
                "--output"));
        spec.addOption(Flags.value("NAME", "One of " + FORMATS + ". Default: table.", "--format"));
        for (String format : SHORTHANDS) {
            String[] names =
                    format.equals("vertical") ? new String[] {"-x", "--vertical"} : new String[] {"--" + format};
            spec.addOption(Flags.flag("Short for --format " + format + ".", names));
        }
        spec.addOption(Flags.flag("Rows only: no header and no footer.", "-t", "--tuples-only"));
        spec.addOption(Flags.flag("Leave out the header.", "--no-header"));
        spec.addOption(Flags.flag("Leave out the row count.", "--no-footer"));
        spec.addOption(Flags.flag("Do not pad columns.", "-A", "--no-align"));
        spec.addOption(Flags.value("TEXT", "The text of null. Default: NULL; empty in csv and tsv.", "--null-string"));
        spec.addOption(Flags.value("N", "Print at most N rows in table, markdown and vertical.", "--display-rows"));
        spec.addOption(Flags.value("WHEN", "never (the default), auto or always.", "--color"));
        WriteFlags.declare(spec);
    }

    /**
     * Opens the output, so that one that cannot be written fails before any SQL runs.
     *
     * @param inputs the names of files that the command reads, which it must not replace
     */
    public static Printer open(ParseResult parsed, Console console, List<String> inputs)
            throws CommandFailure, IOException {
        String named = Flags.text(parsed, "--output").orElse("-");
        Path path = named.equals("-") || named.equals("/dev/stdout") ? null : path(named, inputs);
        boolean folder = path != null && (Files.isDirectory(path) || named.endsWith("/"));
        Format format = format(parsed, folder || path == null ? null : named);
        boolean terminal =
                path == null ? console.outIsTerminal() : named.startsWith("/dev/tty") || named.startsWith("/dev/pts/");
        if (terminal && format.isBinary()) {
            throw CommandFailure.usage(format.label() + " is binary; give -o FILE or redirect stdout");
        }
        WriteOptions options = WriteFlags.apply(
                parsed,
                format,
                folder || path == null ? null : named,
                options(parsed, console, terminal, path == null));
        if (options.displayRows() >= 0 && !format.isLayout()) {
            console.note("--display-rows has no effect on " + format.label() + "; --limit cuts every format");
        }
        if (path == null) {
            return new Printer.ToStdout(format, options, console);
        }
        return folder ? new Printer.ToFolder(format, options, path) : new Printer.ToFile(format, options, path);
    }

    /** The file that {@code -o} names, unless it is among the inputs. */
    public static Path path(String named, List<String> inputs) throws CommandFailure, IOException {
        if (named.isEmpty()) {
            throw Flags.invalid("--output", "a file name", named);
        }
        Path path = Path.of(named);
        if (Files.isRegularFile(path) && InputFiles.include(inputs, path)) {
            throw CommandFailure.usage("-o " + named + " would replace a file that this command reads");
        }
        return path;
    }

    private static Format format(ParseResult parsed, @Nullable String file) throws CommandFailure {
        List<String> flags = new ArrayList<>();
        String name = Flags.text(parsed, "--format").orElse(null);
        if (name != null) {
            flags.add("--format");
        }
        for (String shorthand : SHORTHANDS) {
            if (Flags.isSet(parsed, "--" + shorthand)) {
                flags.add("--" + shorthand);
                name = shorthand;
            }
        }
        if (flags.size() > 1) {
            throw CommandFailure.usage(String.join(" and ", flags) + " each choose a format; give one");
        }
        if (name == null) {
            return file == null ? Format.TABLE : formatOfFile(file);
        }
        Optional<Format> format = Format.named(name.toLowerCase(Locale.ROOT));
        if (format.isEmpty()) {
            throw Flags.invalid("--format", "one of " + FORMATS, name);
        }
        return format.get();
    }

    private static Format formatOfFile(String file) throws CommandFailure {
        Optional<String> unwritten = Format.unwrittenExtension(file);
        if (unwritten.isPresent()) {
            throw CommandFailure.usage(
                    "Pintail does not write " + unwritten.get() + " files; the formats are " + FORMATS);
        }
        return Format.ofFileName(file).orElse(Format.TABLE);
    }

    private static WriteOptions options(ParseResult parsed, Console console, boolean terminal, boolean stdout)
            throws CommandFailure {
        boolean tuplesOnly = Flags.isSet(parsed, "--tuples-only");
        String when = Flags.choice(parsed, "--color", "never", "auto", "always");
        boolean color = when.equals("always")
                || (when.equals("auto")
                        && terminal
                        && System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
        return WriteOptions.defaults(console::note)
                .withHeader(!tuplesOnly && !Flags.isSet(parsed, "--no-header"))
                .withFooter(!tuplesOnly && !Flags.isSet(parsed, "--no-footer"))
                .withAlign(!Flags.isSet(parsed, "--no-align"))
                .withNullString(Flags.text(parsed, "--null-string").orElse(null))
                .withDisplayRows(Flags.rowCount(parsed, "--display-rows"))
                .withColor(color && stdout)
                .withTerminal(terminal);
    }
}
