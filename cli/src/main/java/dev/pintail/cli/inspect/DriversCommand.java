package dev.pintail.cli.inspect;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.InstalledDriver;
import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Listing;
import dev.pintail.cli.print.OutputFlags;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail drivers}. */
public record DriversCommand(Console console) implements Command {
    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(
                spec,
                "pintail drivers",
                "[OPTIONS]",
                "List the ADBC drivers that can be used by name, in the order of the search. None is loaded.",
                """
                pintail drivers
                ADBC_DRIVER_PATH=./drivers pintail drivers --json""");
        OutputFlags.declare(spec);
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, IOException {
        Listing listing = new Listing("name", "version", "kind", "origin", "library", "problem");
        try (BufferAllocator allocator = new RootAllocator()) {
            for (InstalledDriver driver : DriverManager.builder(allocator)
                    .onWarning(console::note)
                    .build()
                    .drivers()) {
                String kind = driver.kind() == InstalledDriver.Kind.CLASS_PATH
                        ? "bundled"
                        : driver.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
                listing.add(driver.name(), driver.version(), kind, driver.origin(), driver.library(), driver.problem());
            }
        }
        return listing.print(parsed, console, List.of());
    }
}
