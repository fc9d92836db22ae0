package dev.pintail.cli;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ConnectionFlags;
import dev.pintail.cli.command.Example;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.ide.IdeFlags;
import dev.pintail.cli.query.QueryCommand;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.connect.Adapters;
import dev.pintail.ide.Ide;
import dev.pintail.ide.IdeOptions;
import dev.pintail.ide.NoTerminalException;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail [TARGET...]}. */
final class IdeCommand implements Command {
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
                  pintail profiles   List the connection profiles""", """
                pintail --example                     A small data set to try things on
                pintail sales.csv                     A data file, as the relation "sales"
                pintail -r shop.duckdb stock.parquet  A database, read-only, and a file beside it""");
        IdeFlags.declare(spec);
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
        IdeFlags flags = new IdeFlags(parsed, connection);
        Destination destination = flags.destination(connection.plan(parsed));
        String sql = parsed.hasMatchedOption(ConnectionFlags.EXAMPLE) ? Example.firstQuery() : "";
        try {
            Ide.run(new IdeOptions(destination, sql, flags.settings(adapters).build()));
        } catch (NoTerminalException e) {
            throw CommandFailure.usage("the IDE needs a terminal. To run SQL without one, use: pintail query -c SQL");
        }
        return ExitCode.SUCCESS;
    }
}
