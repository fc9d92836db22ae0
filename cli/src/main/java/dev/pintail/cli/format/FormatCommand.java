package dev.pintail.cli.format;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.script.ScriptBytes;
import dev.pintail.core.script.ScriptForm;
import dev.pintail.data.output.OutputException;
import dev.pintail.data.text.TerminalText;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.ScriptText;
import dev.pintail.sql.format.SqlFormatter;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Formats scripts in place, or from stdin to stdout. */
public final class FormatCommand implements Command {
    private static final String STDIN = "-";

    private final Adapters adapters;
    private final Console console;

    public FormatCommand(Adapters adapters, Console console) {
        this.adapters = adapters;
        this.console = console;
    }

    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(spec, "pintail format", "[FILE...] [--check]", """
                Format SQL files in place, or stdin to stdout when no file is named.
                Only the layout and the case of keywords change, and every comment stays.""", """
                pintail format report.sql            Rewrite one file
                pintail format --check models/       Exit with 1 if a .sql file below models/ would change
                pintail format --dialect postgres < schema.sql""");
        spec.addPositional(PositionalParamSpec.builder()
                .type(String[].class)
                .arity("0..*")
                .paramLabel("FILE")
                .hideParamSyntax(true)
                .description("A script, or a folder whose .sql files are taken, at any depth.")
                .build());
        spec.addOption(Flags.flag("Write nothing. List what would change, and then exit with 1.", "--check"));
        spec.addOption(Flags.value(
                "NAME",
                "Whose quotes and comments to assume. The default, any, leaves alone what they read differently."
                        + " One of: any, duckdb, postgres, sqlite, mysql.",
                "--dialect"));
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, DatabaseException, IOException {
        Dialect dialect = dialect(Flags.choice(parsed, "--dialect", "any", "duckdb", "postgres", "sqlite", "mysql"));
        boolean check = Flags.isSet(parsed, "--check");
        List<String> names = List.of(parsed.matchedPositionalValue(0, new String[0]));
        if (names.isEmpty() || names.equals(List.of(STDIN))) {
            if (names.isEmpty() && console.inIsTerminal()) {
                throw CommandFailure.usage("format needs a file, or SQL on stdin. See 'pintail format --help'.");
            }
            return formatStdin(dialect, check) ? ExitCode.SUCCESS : ExitCode.FAILED;
        }
        boolean fine = true;
        for (Path file : filesOf(names)) {
            fine &= formatFile(file, dialect, check);
        }
        return fine ? ExitCode.SUCCESS : ExitCode.FAILED;
    }

    private Dialect dialect(String name) throws DatabaseException {
        return switch (name) {
            case "any" -> SqlFormatter.ANY_DIALECT;
            case "mysql" ->
                Dialect.standard()
                        .with(
                                Dialect.Feature.BACKSLASH_ESCAPES,
                                Dialect.Feature.HASH_COMMENTS,
                                Dialect.Feature.BACKTICK_IDENTIFIERS);
            default -> adapters.named(name).dialect();
        };
    }

    /** A name that is wrong stops the command before any file has changed. */
    private static Set<Path> filesOf(List<String> names) throws CommandFailure, IOException {
        Set<Path> files = new LinkedHashSet<>();
        for (String name : names) {
            Path path = Path.of(name);
            if (name.isEmpty() || !Files.exists(path)) {
                throw CommandFailure.usage("cannot read " + name + ": there is no such file");
            } else if (Files.isDirectory(path)) {
                addScripts(path, files);
            } else {
                files.add(path);
            }
        }
        return files;
    }

    /** Hidden entries and links are passed over. */
    private static void addScripts(Path folder, Set<Path> files) throws CommandFailure, IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
                boolean plain = !name.startsWith(".") && !Files.isSymbolicLink(entry);
                if (plain && Files.isDirectory(entry)) {
                    addScripts(entry, files);
                } else if (plain && name.endsWith(".sql")) {
                    files.add(entry);
                }
            }
        } catch (AccessDeniedException e) {
            throw CommandFailure.usage("cannot read " + folder + ": permission denied");
        }
    }

    private boolean formatStdin(Dialect dialect, boolean check) throws IOException {
        byte[] before;
        byte[] after;
        try {
            before = ScriptText.bytesOf(console.in());
            after = format("stdin", before, dialect);
        } catch (IOException e) {
            throw new IOException("cannot format stdin: " + e.getMessage(), e);
        }
        if (!check) {
            console.print(after);
        }
        return !check || Arrays.equals(before, after);
    }

    /** Whether all is well with the file. One that cannot be formatted holds up no other. */
    private boolean formatFile(Path file, Dialect dialect, boolean check) {
        try {
            byte[] before = ScriptBytes.read(file);
            byte[] after = format(file.toString(), before, dialect);
            if (Arrays.equals(before, after)) {
                return true;
            }
            if (!check) {
                ScriptBytes.write(file, after, true);
            }
            console.print((check ? "would format " : "formatted ") + TerminalText.escape(file.toString()) + "\n");
            return !check;
        } catch (IOException e) {
            console.error((e instanceof OutputException ? "" : "cannot format " + file + ": ") + e.getMessage(), e);
            return false;
        }
    }

    private byte[] format(String name, byte[] script, Dialect dialect) throws IOException {
        String text = SqlFormatter.format(ScriptForm.decode(script), dialect, note -> console.note(name + ", " + note));
        return ScriptForm.of(script).encode(text);
    }
}
