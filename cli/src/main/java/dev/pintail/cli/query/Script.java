package dev.pintail.cli.query;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.console.Console;
import dev.pintail.data.output.OutputException;
import dev.pintail.sql.ScriptText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * SQL from one {@code -c}, one {@code -f} or stdin.
 *
 * @param name what an error calls it; absent for the only {@code -c}
 */
record Script(@Nullable String name, String text) {
    /** The scripts in the order typed, all read before any runs. */
    static List<Script> of(ParseResult parsed, Console console) throws CommandFailure {
        List<OptionSpec> sources = new ArrayList<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            if (option.longestName().equals("--command") || option.longestName().equals("--file")) {
                sources.add(option);
            }
        }
        if (List.of(parsed.matchedPositionalValue(0, new String[0])).contains("-")
                && (sources.isEmpty() || Flags.all(parsed, "--file").contains("-"))) {
            throw CommandFailure.usage("stdin cannot hold both the data and the SQL; give -c SQL or -f FILE");
        }
        List<Script> scripts = new ArrayList<>();
        int commands = 0;
        int files = 0;
        for (OptionSpec option : sources) {
            if (option.longestName().equals("--command")) {
                String text = option.stringValues().get(commands++);
                scripts.add(new Script(sources.size() == 1 ? null : "-c number " + commands, text));
            } else {
                scripts.add(read(option.stringValues().get(files++), console));
            }
        }
        if (sources.isEmpty() && !console.inIsTerminal()) {
            scripts.add(read("-", console));
        }
        for (Script script : scripts) {
            if (!script.text().isBlank()) {
                return scripts;
            }
        }
        throw CommandFailure.usage("there is no SQL to run; give -c SQL or -f FILE, or send it to stdin");
    }

    private static Script read(String file, Console console) throws CommandFailure {
        String name = file.equals("-") ? "stdin" : file;
        try {
            if (file.equals("-")) {
                return new Script(name, ScriptText.read(console.in()));
            }
            try (InputStream in = Files.newInputStream(Path.of(file))) {
                return new Script(name, ScriptText.read(in));
            }
        } catch (IOException e) {
            throw CommandFailure.usage("cannot read " + name + ": " + OutputException.reason(e));
        }
    }
}
