package dev.pintail.cli.query;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.Flags;
import dev.pintail.core.config.ValueForm;
import dev.pintail.core.run.RunOptions;
import dev.pintail.sql.Lexer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * The flags that say what runs and how.
 *
 * @param result the number of the result set to print, from 1, or {@link #ALL} or {@link #LAST}
 */
record QueryFlags(RunOptions run, int result, @Nullable Duration timeout, boolean singleTransaction, boolean stats) {
    static final int ALL = 0;
    static final int LAST = -1;

    static void declare(CommandSpec spec) {
        spec.addOption(Flags.repeated("SQL", "Run this SQL. Repeats.", "-c", "--command"));
        spec.addOption(Flags.repeated("FILE", "Run the SQL in this file; - is stdin. Repeats.", "-f", "--file"));
        spec.addOption(Flags.repeated("NAME=VALUE", "Bind VALUE to :NAME. Repeats.", "--param"));
        spec.addOption(Flags.value("N", "Fetch at most N rows of each result. Default: all.", "--limit"));
        spec.addOption(
                Flags.value("WHICH", "The result sets to print: all (the default), last, or a number.", "--result"));
        spec.addOption(
                Flags.value("ACTION", "After a failed statement: stop (the default) or continue.", "--on-error"));
        spec.addOption(Flags.value("SECONDS", "Cancel the run after this long, and exit 4.", "--timeout"));
        spec.addOption(Flags.flag("Commit only if every statement succeeds.", "-1", "--single-transaction"));
        spec.addOption(Flags.flag("End with one line of JSON about the run on stderr.", "--stats"));
    }

    static QueryFlags of(ParseResult parsed) throws CommandFailure {
        boolean keepGoing =
                Flags.choice(parsed, "--on-error", "stop", "continue").equals("continue");
        Optional<String> timeout = Flags.text(parsed, "--timeout");
        return new QueryFlags(
                new RunOptions(Flags.rowCount(parsed, "--limit"), keepGoing, parameters(parsed)),
                result(Flags.text(parsed, "--result").orElse("all")),
                timeout.isPresent() ? timeout(timeout.get()) : null,
                Flags.isSet(parsed, "--single-transaction"),
                Flags.isSet(parsed, "--stats"));
    }

    /** A malformed one is not quoted back, since it may be a secret. */
    private static Map<String, String> parameters(ParseResult parsed) throws CommandFailure {
        Map<String, String> parameters = new HashMap<>();
        for (String pair : Flags.all(parsed, "--param")) {
            int equals = pair.indexOf('=');
            String name = equals < 0 ? "" : pair.substring(pair.startsWith(":") ? 1 : 0, equals);
            if (name.isEmpty()
                    || Character.isDigit(name.charAt(0))
                    || !name.chars().allMatch(c -> Lexer.isWordPart((char) c))) {
                throw CommandFailure.usage("--param takes NAME=VALUE, with a NAME of letters, digits and _");
            }
            parameters.put(name, pair.substring(equals + 1));
        }
        return parameters;
    }

    private static int result(String text) throws CommandFailure {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.equals("all") || lower.equals("last")) {
            return lower.equals("all") ? ALL : LAST;
        }
        if (!ValueForm.RESULT.accepts(text)) {
            throw Flags.invalid("--result", ValueForm.RESULT.expected(), text);
        }
        return Integer.parseInt(text);
    }

    private static Duration timeout(String text) throws CommandFailure {
        if (!ValueForm.SECONDS.accepts(text)) {
            throw Flags.invalid("--timeout", ValueForm.SECONDS.expected(), text);
        }
        return Duration.ofNanos(new BigDecimal(text).movePointRight(9).longValue());
    }
}
