package dev.pintail.cli.command;

import dev.pintail.cli.console.Console;
import dev.pintail.core.config.ConfigException;
import dev.pintail.data.output.OutputException;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Why a command ends, in words for the user. */
public final class CommandFailure extends Exception {
    private final ExitCode exitCode;

    public CommandFailure(ExitCode exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    public static CommandFailure usage(String message) {
        return new CommandFailure(ExitCode.USAGE, message);
    }

    /** The message and exit code for anything that was thrown. */
    public static CommandFailure of(Throwable thrown) {
        if (thrown instanceof CommandFailure failure) {
            return failure;
        }
        if (thrown instanceof UncheckedIOException unchecked) {
            return of(Objects.requireNonNull(unchecked.getCause()));
        }
        CommandFailure failure = new CommandFailure(exitCodeOf(thrown), wordsOf(thrown));
        failure.setStackTrace(thrown.getStackTrace());
        return failure;
    }

    private static ExitCode exitCodeOf(Throwable thrown) {
        if (thrown instanceof DatabaseException failure) {
            return switch (failure.kind()) {
                case QUERY -> ExitCode.FAILED;
                case CONNECTION -> ExitCode.CONNECTION;
                case USAGE -> ExitCode.USAGE;
            };
        }
        return thrown instanceof OutputException || thrown instanceof ConfigException
                ? ExitCode.USAGE
                : ExitCode.FAILED;
    }

    private static String wordsOf(Throwable thrown) {
        if (thrown instanceof DatabaseException || thrown instanceof ConfigException || thrown instanceof IOException) {
            return Objects.requireNonNullElse(thrown.getMessage(), thrown.toString());
        }
        if (thrown instanceof OutOfMemoryError) {
            return "out of memory; PINTAIL_JAVA_OPTS=-Xmx8g gives Pintail more";
        }
        return "unexpected failure: " + thrown + ". Run again with --debug for a stack trace";
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    public ExitCode exitCode() {
        return exitCode;
    }

    public void report(Console console) {
        console.error(getMessage(), this);
    }
}
