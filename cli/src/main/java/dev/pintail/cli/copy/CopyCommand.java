package dev.pintail.cli.copy;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.config.ByteSize;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.copy.CopyOptions;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.arrow.adbc.core.BulkIngestMode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Declares the flags of {@code pintail copy}, and checks them before anything is opened. */
public final class CopyCommand implements Command {
    private static final long LEAST_MEMORY = 32_000_000;

    private final Console console;
    private final EndFlags ends;

    public CopyCommand(Adapters adapters, Console console) {
        this.console = console;
        this.ends = new EndFlags(adapters, console);
    }

    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(spec, "pintail copy", "[OPTIONS] SOURCE TARGET", """
                Stream tables, a query or a file into a database or a file. No value is changed, and each target is \
                written whole or left as it was.
                An adapter's flags (see 'pintail query --help') apply to the source, and with --to- in front to the \
                target: --to-password, --to-driver.""", """
                pintail copy postgresql://ann@db/shop shop.duckdb --table orders --verify
                pintail copy shop.sqlite postgresql://ann@db/shop --all
                pintail copy 'logs/*.csv.gz' logs.duckdb --to-table hits --mode create_append
                pintail copy shop.duckdb big.parquet --query 'from orders where total > 100'
                curl -s https://example.org/a.csv | pintail copy - shop.sqlite --format csv --to-table a""");
        List<String> positions = List.of("SOURCE", "TARGET");
        List<String> meanings = List.of(
                "A database, a data file, a quoted pattern of files, or - for stdin.",
                "A database, a file, a folder (ending in /) for a file per table, or - for stdout.");
        for (int i = 0; i < positions.size(); i++) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index(String.valueOf(i))
                    .arity("0..1")
                    .type(String.class)
                    .paramLabel(positions.get(i))
                    .hideParamSyntax(true)
                    .description(meanings.get(i))
                    .build());
        }
        spec.addOption(Flags.repeated("NAME", "Copy this table or view. Repeats.", "--table"));
        spec.addOption(Flags.value("SQL", "Copy the result of this query.", "--query"));
        spec.addOption(Flags.flag("Copy every table.", "--all"));
        spec.addOption(Flags.value("NAME", "With --all, only the tables of this schema.", "--schema"));
        spec.addOption(
                Flags.value("NAME", "The target table, or schema.table. Default: the source's name.", "--to-table"));
        spec.addOption(Flags.value("NAME", "The schema of the target tables. It must exist.", "--to-schema"));
        spec.addOption(Flags.value(
                "MODE", "create (the default; refuses what exists), append, replace or create_append.", "--mode"));
        spec.addOption(Flags.flag("Read back and compare all values before the copy is made final.", "--verify"));
        spec.addOption(Flags.flag("Print each column's source and target type, and write nothing.", "--dry-run"));
        spec.addOption(
                Flags.flag("Round numbers and times that the target cannot hold, and count them.", "--allow-lossy"));
        spec.addOption(Flags.value("SIZE", "The bound for buffers and for DuckDB, such as 512MB.", "--memory-limit"));
        FileFlags.declare(spec);
        ends.declare(spec);
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, ConfigException, DatabaseException, IOException {
        ProgressBar progress = new ProgressBar(console);
        Set<String> said = ConcurrentHashMap.newKeySet();
        CopyOptions options = new CopyOptions(
                BulkIngestMode.valueOf(Flags.choice(parsed, "--mode", "create", "append", "replace", "create_append")
                        .toUpperCase(Locale.ROOT)),
                Flags.isSet(parsed, "--verify"),
                Flags.isSet(parsed, "--allow-lossy"),
                bufferBytes(parsed),
                note -> {
                    if (said.add(note)) {
                        progress.note(note);
                    }
                });
        Ends resolved = Ends.of(parsed, ends, console, options.notes());
        Selection selection = Selection.of(parsed, resolved);
        return new CopyJob(resolved, selection, options, progress, console).run(Flags.isSet(parsed, "--dry-run"));
    }

    private static long bufferBytes(ParseResult parsed) throws CommandFailure {
        String text = Flags.text(parsed, "--memory-limit").orElse(null);
        if (text == null) {
            return CopyOptions.DEFAULT_BUFFER_BYTES;
        }
        long bytes = ByteSize.parse(text).orElse(0);
        if (bytes < LEAST_MEMORY) {
            throw Flags.invalid("--memory-limit", "a size of 32MB or more, such as 512MB or 2GiB", text);
        }
        return Math.min(CopyOptions.DEFAULT_BUFFER_BYTES, bytes / 8);
    }
}
