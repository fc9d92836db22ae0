package dev.pintail.cli.command;

import dev.pintail.core.config.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Declares flags and reads their values, with messages that name the flag. */
public final class Flags {

    private Flags() {}

    /** Sets a command's name and the text around its flags in {@code --help}. */
    public static void describe(CommandSpec spec, String name, String synopsis, String description, String examples) {
        spec.name(name)
                .usageMessage()
                .customSynopsis(name + " " + synopsis)
                .descriptionHeading("%n")
                .description(description)
                .footerHeading("%nExamples:%n")
                .footer("  " + examples.replace("\n", "\n  "));
    }

    public static OptionSpec flag(String description, String... names) {
        return OptionSpec.builder(names)
                .type(boolean.class)
                .description(description)
                .build();
    }

    /** A flag with a value. If it is given twice, the last wins. */
    public static OptionSpec value(String label, String description, String... names) {
        return OptionSpec.builder(names)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build();
    }

    /** A flag with a value that may be given many times. */
    public static OptionSpec repeated(String label, String description, String... names) {
        return OptionSpec.builder(names)
                .type(String[].class)
                .arity("1")
                .paramLabel(label)
                .description(description)
                .build();
    }

    public static boolean isSet(ParseResult parsed, String name) {
        return parsed.matchedOptionValue(name, false);
    }

    /** A switch as the one value of an option: {@code --name=false} is given, and off. */
    public static List<String> state(ParseResult parsed, String name) {
        return List.of(String.valueOf(isSet(parsed, name)));
    }

    public static List<String> all(ParseResult parsed, String name) {
        OptionSpec option = parsed.matchedOption(name);
        return option == null ? List.of() : option.stringValues();
    }

    public static Optional<String> text(ParseResult parsed, String name) {
        List<String> given = all(parsed, name);
        return given.isEmpty() ? Optional.empty() : Optional.of(given.get(given.size() - 1));
    }

    /** A number of rows; -1, also when the flag is absent, means all. */
    public static long rowCount(ParseResult parsed, String name) throws CommandFailure {
        String text = text(parsed, name).orElse("-1");
        long count;
        try {
            count = Long.parseLong(text);
        } catch (NumberFormatException e) {
            count = Long.MIN_VALUE;
        }
        if (count < -1) {
            throw invalid(name, "a whole number, or -1 for all rows", text);
        }
        return count;
    }

    /** One of {@code choices}, in lower case; the first when the flag is absent. */
    public static String choice(ParseResult parsed, String name, String... choices) throws CommandFailure {
        String text = text(parsed, name).orElse(choices[0]);
        String lower = text.toLowerCase(Locale.ROOT);
        if (!List.of(choices).contains(lower)) {
            throw invalid(name, "one of " + String.join(", ", choices), text);
        }
        return lower;
    }

    public static CommandFailure invalid(String name, String expected, String given) {
        return CommandFailure.usage(name + " takes " + expected + ", not '" + given + "'");
    }

    /** The long flag that {@code unknown} is probably a slip for. */
    public static Optional<String> nearest(String unknown, CommandSpec spec) {
        return unknown.length() <= "--x".length()
                ? Optional.empty()
                : Spelling.nearest(
                        unknown,
                        spec.optionsMap().keySet().stream()
                                .filter(name -> name.startsWith("--"))
                                .toList());
    }
}
