package dev.pintail.cli.inspect;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Listing;
import dev.pintail.cli.print.OutputFlags;
import dev.pintail.core.Version;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.Secrets;
import dev.pintail.core.plugin.Installed;
import dev.pintail.spi.Adapter;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail adapters}. */
public record AdaptersCommand(Adapters adapters, Console console) implements Command {
    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(spec, "pintail adapters", "[OPTIONS]", """
                List the adapters, and every plug-in that was found, with the problem of any that is broken.
                Plug-ins load from PINTAIL_PLUGIN_PATH and from plugins/ in Pintail's config directory.""", """
                pintail adapters
                PINTAIL_PLUGIN_PATH=target/my-adapter.jar pintail adapters --json""");
        OutputFlags.declare(spec);
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, IOException {
        Listing listing = new Listing("name", "version", "kind", "origin", "description", "problem");
        for (Installed entry : adapters.entries()) {
            String kind = switch (entry.kind()) {
                case BUNDLED -> "bundled";
                case PLUG_IN -> "plug-in";
                case JDBC_DRIVER -> "JDBC driver";
                case LIBRARY -> "library";
            };
            Adapter adapter = entry.adapter();
            String description = adapter != null
                    ? adapter.description()
                    : entry.kind() == Installed.Kind.LIBRARY ? "It declares no adapter and no JDBC driver" : null;
            String problem = entry.problem() == null ? null : Secrets.NONE.redact(entry.problem());
            String version = entry.kind() == Installed.Kind.BUNDLED ? Version.current() : entry.version();
            listing.add(entry.name(), version, kind, entry.origin(), description, problem);
        }
        return listing.print(parsed, console, List.of());
    }
}
