package dev.pintail.cli;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ConnectionFlags;
import dev.pintail.cli.command.Example;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.config.SelfDescription;
import dev.pintail.cli.config.Wizard;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.ide.IdeFlags;
import dev.pintail.cli.query.QueryCommand;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.Ide;
import dev.pintail.ide.shell.IdeOptions;
import dev.pintail.ide.terminal.NoTerminalException;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail [TARGET...]}. */
final class IdeCommand implements Command {
    private static final String KEYS = "--keys";

    private final Adapters adapters;
    private final Console console;
    private final ConnectionFlags connection;

    IdeCommand(Adapters adapters, Console console) {
        this.adapters = adapters;
        this.console = console;
        this.connection = new ConnectionFlags(adapters, console, ProfileFlags.Heed.IDE);
    }

    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(spec, "pintail", "[OPTIONS] [TARGET...]", """
                Open the SQL IDE. F1 lists its keys, and Ctrl+Q quits.

                Commands, each with its own --help:
                  pintail query      Run SQL and print or save the results
                  pintail copy       Stream tables or files into a database or a file
                  pintail catalog    List or search databases, schemas, tables and columns
                  pintail describe   Show the columns of a table or a query
                  pintail complete   List what completion offers at a cursor
                  pintail format     Format SQL files
                  pintail info       Show the versions of a database and its driver
                  pintail adapters   List the adapters and plug-ins
                  pintail drivers    List the installed ADBC drivers
                  pintail profiles   List the connection profiles
                  pintail config     Show, check or add to the config""", """
                pintail --example                     A small data set to try things on
                pintail sales.csv                     A data file, as the relation "sales"
                pintail -r shop.duckdb stock.parquet  A database, read-only, and a file beside it""");
        IdeFlags.declare(spec);
        spec.addOption(Flags.flag("Open the keymap editor alone.", KEYS));
        spec.addOption(Flags.flag("Make or change a profile by answering questions.", "--config"));
        spec.addOption(Flags.flag("Print JSON on this installation and its config.", "--info"));
        connection.declare(spec);
    }

    @Override
    public Optional<String> hintFor(String flag) {
        CommandSpec query = CommandSpec.create();
        new QueryCommand(adapters, console).declare(query);
        boolean cluster = !flag.startsWith("--") && flag.length() > 2;
        return query.optionsMap().containsKey(cluster ? flag.substring(0, 2) : flag)
                ? Optional.of("It belongs to 'pintail query', which runs SQL without the IDE.")
                : Optional.empty();
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, ConfigException, DatabaseException, IOException {
        if (parsed.hasMatchedOption("--config")) {
            return new Wizard(adapters, console, parsed).run();
        }
        if (parsed.hasMatchedOption("--info")) {
            return new SelfDescription(adapters, console, parsed).printInfo();
        }
        IdeFlags flags = new IdeFlags(parsed, connection);
        IdeOptions options;
        if (Flags.isSet(parsed, KEYS)) {
            ConnectionPlan empty = new ConnectionPlan(
                    adapters.forTargets(List.of()),
                    ConnectRequest.of(List.of()).withOption("no-init", List.of("true")));
            options = new IdeOptions(
                    Destination.of(empty), "", flags.keySettings().keysOnly().build());
        } else {
            String sql = parsed.hasMatchedOption(ConnectionFlags.EXAMPLE) ? Example.firstQuery() : "";
            options = new IdeOptions(
                    flags.destination(connection.plan(parsed)),
                    sql,
                    flags.settings(adapters).build());
        }
        try {
            Ide.run(options);
        } catch (NoTerminalException e) {
            throw CommandFailure.usage("the IDE needs a terminal. To run SQL without one, use: pintail query -c SQL");
        }
        return ExitCode.SUCCESS;
    }
}
