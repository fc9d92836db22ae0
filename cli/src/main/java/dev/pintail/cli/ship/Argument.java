package dev.pintail.cli.ship;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A flag or an operand, as its help describes it.
 *
 * @param names a flag's spellings; none for an operand
 * @param label what its value is called; empty if it takes none
 * @param choices the words to offer for its value
 */
public record Argument(List<String> names, String label, String description, List<String> choices) {
    private static final Set<String> PATH_LABELS = Set.of("FILE", "PATH", "DIR", "SOURCE", "TARGET");

    /** A list in a description: {@code One of: a, b.}, {@code Then: a or b.} or {@code a, b or c, if possible.} */
    private static final Pattern LIST =
            Pattern.compile("(?:^|: |One of | for )([\\w-]+(?:(?:, | or )[\\w-]+)+)(?=[.,])");

    /** The choices are those that the help lists, so the two cannot differ. */
    public static Argument of(ArgSpec spec) {
        String description = String.join(" ", spec.description());
        Matcher list = LIST.matcher(description.replaceAll(" \\([^)]*\\)", ""));
        boolean hasValue = spec.arity().max() > 0;
        return new Argument(
                spec instanceof OptionSpec flag ? List.of(flag.names()) : List.of(),
                hasValue ? spec.paramLabel() : "",
                description,
                hasValue && list.find() ? List.of(list.group(1).split(", | or ")) : List.of());
    }

    public Argument withChoices(List<String> words) {
        return new Argument(names, label, description, words);
    }

    public Argument withNames(List<String> spellings) {
        return new Argument(spellings, label, description, choices);
    }

    boolean takesValue() {
        return !label.isEmpty();
    }

    boolean takesPath() {
        return PATH_LABELS.contains(label);
    }

    String summary() {
        return firstSentence(description);
    }

    static String firstSentence(String text) {
        return text.split("\\.(\\s+(?=[A-Z])|\\s*\\z)", 2)[0].replaceAll("\\s+", " ");
    }
}
