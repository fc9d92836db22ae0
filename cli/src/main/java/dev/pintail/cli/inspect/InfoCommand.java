package dev.pintail.cli.inspect;

import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Listing;
import dev.pintail.core.Session;
import dev.pintail.core.connect.Adapters;
import dev.pintail.spi.Connection.About;
import dev.pintail.spi.DatabaseException;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail info}. */
public final class InfoCommand extends DatabaseInspection {
    public InfoCommand(Adapters adapters, Console console) {
        super(adapters, console);
    }

    @Override
    void declareOwn(CommandSpec spec) {
        Flags.describe(
                spec,
                "pintail info",
                "[OPTIONS] [TARGET]",
                "Connect, and show the names and versions of the database and its driver.",
                """
                pintail info
                pintail info profile://warehouse --json""");
    }

    @Override
    Listing inspect(ParseResult parsed, Session session) throws DatabaseException {
        Map<About, String> about = session.about();
        Listing listing = new Listing("vendor_name", "vendor_version", "driver_name", "driver_version");
        listing.add(
                about.get(About.VENDOR_NAME),
                about.get(About.VENDOR_VERSION),
                about.get(About.DRIVER_NAME),
                about.get(About.DRIVER_VERSION));
        return listing;
    }
}
