package dev.pintail.cli.inspect;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.InstalledProfile;
import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Listing;
import dev.pintail.cli.print.OutputFlags;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail profiles}. */
public record ProfilesCommand(Console console) implements Command {
    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(
                spec,
                "pintail profiles",
                "[OPTIONS]",
                "List the ADBC connection profiles, in the order of the search, with their secrets hidden.",
                """
                pintail profiles
                ADBC_PROFILE_PATH=./profiles pintail profiles --vertical""");
        OutputFlags.declare(spec);
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, IOException {
        Listing listing = new Listing("name", "driver", "options", "origin", "problem");
        try (BufferAllocator allocator = new RootAllocator()) {
            for (InstalledProfile profile : DriverManager.builder(allocator)
                    .onWarning(console::note)
                    .build()
                    .profiles()) {
                String options = profile.options().entrySet().stream()
                        .map(option -> option.getKey() + "=" + option.getValue())
                        .collect(Collectors.joining(", "));
                listing.add(profile.name(), profile.driver(), options, profile.origin(), profile.problem());
            }
        }
        return listing.print(parsed, console, List.of());
    }
}
