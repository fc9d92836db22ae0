package dev.pintail.cli.inspect;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ConnectionFlags;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Listing;
import dev.pintail.cli.print.OutputFlags;
import dev.pintail.core.Session;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** A command that connects only to look, and so never creates a database. */
abstract class DatabaseInspection implements Command {
    private final Console console;
    private final ConnectionFlags connection;

    DatabaseInspection(Adapters adapters, Console console) {
        this.console = console;
        this.connection = new ConnectionFlags(adapters, console, ProfileFlags.Heed.PRINTING);
    }

    /** Adds the name, the help text and the command's own flags. */
    abstract void declareOwn(CommandSpec spec);

    abstract Listing inspect(ParseResult parsed, Session session) throws CommandFailure, DatabaseException;

    @Override
    public final void declare(CommandSpec spec) {
        declareOwn(spec);
        OutputFlags.declare(spec);
        connection.declare(spec);
    }

    @Override
    public final ExitCode run(ParseResult parsed)
            throws CommandFailure, ConfigException, DatabaseException, IOException {
        ConnectionPlan plan = connection.plan(parsed).onlyLooking();
        Listing listing;
        try (BufferAllocator allocator = new RootAllocator();
                Session session = Session.open(plan, allocator, console::note)) {
            listing = inspect(parsed, session);
        }
        return listing.print(parsed, console, plan.request().targets());
    }
}
