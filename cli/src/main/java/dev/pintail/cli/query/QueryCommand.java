package dev.pintail.cli.query;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ConnectionFlags;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.config.ConfigCommand;
import dev.pintail.cli.config.InitCommand;
import dev.pintail.cli.config.SelfDescription;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.OutputFlags;
import dev.pintail.cli.print.Printer;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail query}: everything that can be refused is checked here, before the database is touched. */
public final class QueryCommand implements Command {
    private static final List<String> MODES = List.of("--config", "--spec", "--info");

    private final Adapters adapters;
    private final Console console;
    private final ConnectionFlags connection;

    public QueryCommand(Adapters adapters, Console console) {
        this.adapters = adapters;
        this.console = console;
        this.connection = new ConnectionFlags(adapters, console, ProfileFlags.Heed.QUERY);
    }

    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(spec, "pintail query", "[OPTIONS] [TARGET...] [-c SQL | -f FILE]...", """
                Run SQL and print or save the results. With neither -c nor -f, SQL is read from stdin.
                Exit codes: 0 success, 1 the query failed, 2 usage, 3 connection, 4 timeout, 130 interrupted.""", """
                pintail query --example -c 'from species'
                pintail query sales.csv -c 'select region, sum(total) from sales group by 1'
                pintail query -r shop.duckdb -f report.sql -o report.parquet
                pintail query shop.duckdb -tAc 'select count(*) from orders where day = :d' --param d=2025-07-04""");
        QueryFlags.declare(spec);
        OutputFlags.declare(spec);
        connection.declare(spec);
        spec.addOption(Flags.value(
                "MODE",
                "Do as 'pintail config MODE' does. init saves the typed flags as the profile -P NAME.",
                "--config"));
        spec.addOption(Flags.flag("Print JSON on every flag.", "--spec"));
        spec.addOption(Flags.flag("Print JSON on this installation and its config.", "--info"));
    }

    @Override
    public Optional<String> hintFor(String flag) {
        return List.of("--catalog", "--catalog-search", "--path").contains(flag)
                ? Optional.of("'pintail catalog' lists and searches the catalog.")
                : Optional.empty();
    }

    /** A mode does something else than run SQL. */
    private ExitCode runMode(ParseResult parsed)
            throws CommandFailure, ConfigException, DatabaseException, IOException {
        List<String> given = MODES.stream().filter(parsed::hasMatchedOption).toList();
        if (given.size() > 1) {
            throw CommandFailure.usage(String.join(" and ", given) + " each do a job of their own; give one");
        }
        if (parsed.hasMatchedOption("--command") || parsed.hasMatchedOption("--file")) {
            throw CommandFailure.usage(given.get(0) + " runs no SQL; leave out -c and -f");
        }
        String mode = Flags.text(parsed, "--config").orElse(null);
        if (mode != null) {
            return mode.equals(ConfigCommand.INIT)
                    ? InitCommand.saveTyped(parsed, connection, adapters, console)
                    : new ConfigCommand(adapters, console).run(mode, parsed);
        }
        SelfDescription description = new SelfDescription(adapters, console, parsed);
        if (parsed.hasMatchedOption("--info")) {
            return description.printInfo();
        }
        CommandSpec own = CommandSpec.create().interpolateVariables(false);
        new QueryCommand(adapters, console).declare(own);
        return description.printSpec(own);
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, ConfigException, DatabaseException, IOException {
        for (String mode : MODES) {
            if (parsed.hasMatchedOption(mode)) {
                return runMode(parsed);
            }
        }
        QueryFlags flags = QueryFlags.of(parsed);
        ConnectionPlan plan = connection.plan(parsed);
        List<Script> scripts = Script.of(parsed, console);
        List<String> inputs = new ArrayList<>(plan.request().targets());
        inputs.addAll(Flags.all(parsed, "--file"));
        Printer printer = OutputFlags.open(parsed, console, inputs);
        return new QueryJob(plan, scripts, flags, printer, console).run();
    }
}
