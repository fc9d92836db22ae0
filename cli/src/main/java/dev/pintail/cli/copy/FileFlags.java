package dev.pintail.cli.copy;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.WriteFlags;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.embedded.files.DataFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The flags of {@code copy} that describe a file at either end. */
final class FileFlags {
    private static final String FORMAT = "--format";
    private static final List<String> READING = List.of(
            "--delimiter",
            "--null-string",
            "--date-format",
            "--no-header",
            "--encoding",
            "--decimal",
            "--skip",
            "--sheet",
            "--type");

    private FileFlags() {}

    static void declare(CommandSpec spec) {
        spec.addOption(
                Flags.value("NAME", "The format of stdin; otherwise of stdout, a folder or the target file.", FORMAT));
        spec.addOption(
                Flags.repeated("CHAR", "The character between the source file's fields, or tab.", "--delimiter"));
        spec.addOption(Flags.repeated("TEXT", "Its text of null. Repeats.", "--null-string"));
        spec.addOption(Flags.repeated("FORMAT", "How it spells dates, such as %%d/%%m/%%Y. Repeats.", "--date-format"));
        spec.addOption(Flags.flag("Its first row is data.", "--no-header", "--no-input-header"));
        spec.addOption(Flags.repeated("NAME", "Its encoding, such as windows-1251.", "--encoding"));
        spec.addOption(Flags.repeated("CHAR", "Its decimal mark.", "--decimal"));
        spec.addOption(Flags.repeated("N", "The number of lines above its table.", "--skip"));
        spec.addOption(Flags.repeated("NAME", "The sheet to read, by name or number.", "--sheet"));
        spec.addOption(Flags.repeated("COL=TYPE", "The type of one of its columns. Repeats.", "--type"));
        WriteFlags.declare(spec);
    }

    /** The flags that are options of the adapter that reads the source. */
    static Map<String, List<String>> forSource(ParseResult parsed, String from, boolean fromFile, boolean toFile)
            throws CommandFailure {
        Map<String, List<String>> given = new LinkedHashMap<>();
        for (String flag : READING.stream().filter(parsed::hasMatchedOption).toList()) {
            String twin = EndFlags.TO + flag.substring(2);
            if (!fromFile) {
                boolean hasTwin = toFile && READING.indexOf(flag) <= READING.indexOf("--no-header");
                throw CommandFailure.usage(flag + " describes a data file, but the source is a database"
                        + (hasTwin ? "; for the target, give " + twin : ""));
            }
            given.put(flag, flag.equals("--no-header") ? Flags.state(parsed, flag) : Flags.all(parsed, flag));
        }
        if (formatIsForSource(parsed, from)) {
            given.put("--input-format", Flags.all(parsed, FORMAT));
        } else if (!toFile && parsed.hasMatchedOption(FORMAT)) {
            throw CommandFailure.usage("--format is for stdin or a target file; --input-format names a source file's");
        }
        if (!toFile) {
            WriteFlags.refuseAll(parsed, "describes a file, but the target is a database");
        }
        return given;
    }

    private static boolean formatIsForSource(ParseResult parsed, String from) {
        return from.equals(DataFiles.STDIN)
                && parsed.hasMatchedOption(FORMAT)
                && !parsed.hasMatchedOption("--input-format");
    }

    /** Null if the target is a database. */
    static @Nullable FileEnd target(ParseResult parsed, String from, String to, Console console, Consumer<String> notes)
            throws CommandFailure {
        if (to.matches("(?s)([A-Za-z][\\w+.-]+)?:.*") || to.matches("(?is).*\\.(duckdb|ddb|db|sqlite3?)")) {
            return null;
        }
        boolean stdout = to.equals("-");
        boolean folder = !stdout && (to.endsWith("/") || Files.isDirectory(Path.of(to)));
        Format format =
                folder ? null : Format.ofFileName(Compression.plainName(to)).orElse(null);
        String named = Flags.text(parsed, FORMAT).orElse(null);
        if (named != null && (stdout || folder || !formatIsForSource(parsed, from))) {
            format = Format.named(named)
                    .orElseThrow(() -> Flags.invalid(FORMAT, "the name of a format, such as csv or parquet", named));
        }
        if (format == null) {
            if (stdout || folder) {
                throw CommandFailure.usage((stdout ? "stdout" : "a folder") + " has no extension; give --format NAME");
            }
            return null;
        }
        boolean terminal = stdout && console.outIsTerminal();
        if (terminal && format.isBinary()) {
            throw CommandFailure.usage(format.label() + " is binary; name a file or redirect stdout");
        }
        WriteOptions base = WriteOptions.defaults(notes).withTerminal(terminal);
        WriteOptions options = WriteFlags.apply(parsed, format, stdout || folder ? null : to, base);
        return new FileEnd(stdout ? null : Path.of(to), folder, format, options, console);
    }
}
