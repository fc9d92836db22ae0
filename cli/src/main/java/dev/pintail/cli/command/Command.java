package dev.pintail.cli.command;

import dev.pintail.core.config.ConfigException;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command. Flags are declared in code, because reading annotations would slow every start. */
public interface Command {
    /** Adds the name, help text and flags. */
    void declare(CommandSpec spec);

    /** A sentence that helps with a flag that this command does not have. */
    default Optional<String> hintFor(String flag) {
        return Optional.empty();
    }

    ExitCode run(ParseResult parsed) throws CommandFailure, ConfigException, DatabaseException, IOException;
}
