package dev.pintail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.cli.console.Console;
import dev.pintail.core.connect.Adapters;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.Stream;

/** What a command printed and how it ended. */
record Outcome(int code, String out, String err) {
    static Outcome success(String out) {
        return new Outcome(0, out, "");
    }

    /** Runs {@code pintail query} in this JVM. */
    static Outcome query(String... args) {
        return of(
                new byte[0],
                false,
                Stream.concat(Stream.of("query", "--no-init"), Stream.of(args)).toArray(String[]::new));
    }

    static Outcome of(byte[] stdin, boolean stdoutIsTerminal, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(stdin), out, err, false, stdoutIsTerminal);
        int code = new Dispatcher(Adapters.installed(), console).run(args);
        return new Outcome(code, out.toString(UTF_8), err.toString(UTF_8));
    }
}
