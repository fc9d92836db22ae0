package dev.pintail.cli.ship;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The page {@code pintail(1)}, in roff. */
public final class ManPage {
    private ManPage() {}

    /** The first of {@code commands} is the IDE. {@code adapters} has each adapter's flags by its name. */
    public static String of(String version, List<Usage> commands, Map<String, List<Argument>> adapters)
            throws IOException {
        StringBuilder sections = new StringBuilder();
        for (Usage usage : commands) {
            sections.append(".SS ").append(escaped(usage.synopsis())).append('\n');
            // The help of the IDE goes on to list the commands, which this page has in full.
            prose(usage.word().isEmpty() ? usage.description().split("\n\n", 2)[0] : usage.description(), sections);
            usage.operands().forEach(operand -> entry(operand, sections));
            usage.flags().forEach(flag -> entry(flag, sections));
            sections.append(".PP\nExamples:\n");
            verbatim(usage.examples(), sections);
        }
        StringBuilder options = new StringBuilder();
        adapters.forEach((name, flags) -> {
            options.append(".SS ").append(escaped(name)).append('\n');
            flags.forEach(flag -> entry(flag, options));
        });
        String synopsis =
                commands.stream().map(usage -> escaped(usage.synopsis())).collect(Collectors.joining("\n"));
        return Template.fill(
                "pintail.1",
                Map.of(
                        "VERSION",
                        version,
                        "DATE",
                        LocalDate.now(ZoneOffset.UTC).toString(),
                        "SYNOPSIS",
                        synopsis,
                        "COMMANDS",
                        sections,
                        "ADAPTERS",
                        options));
    }

    /** An indented paragraph is a table, which keeps its layout. */
    private static void prose(String text, StringBuilder page) {
        for (String paragraph : text.split("\n\n", -1)) {
            if (paragraph.startsWith(" ")) {
                verbatim(paragraph, page);
            } else {
                paragraph.lines().forEach(line -> page.append(escaped(line)).append('\n'));
            }
        }
    }

    private static void verbatim(String text, StringBuilder page) {
        page.append(".IP\n.EX\n");
        text.stripIndent().lines().forEach(line -> page.append(escaped(line)).append('\n'));
        page.append(".EE\n");
    }

    private static void entry(Argument argument, StringBuilder page) {
        String names = argument.names().stream()
                .map(name -> "\\fB" + escaped(name) + "\\fR")
                .collect(Collectors.joining(", "));
        String label = argument.takesValue() ? " \\fI" + escaped(argument.label()) + "\\fR" : "";
        page.append(".TP\n")
                .append((names + label).strip())
                .append('\n')
                .append(escaped(argument.description()))
                .append('\n');
    }

    /** One line of text, in characters that can be pasted into a shell again. */
    private static String escaped(String line) {
        StringBuilder roff = new StringBuilder(line.startsWith(".") ? "\\&" : "");
        line.codePoints()
                .forEach(c -> roff.append(
                        switch (c) {
                            case '\\' -> "\\e";
                            case '-' -> "\\-";
                            case '\'' -> "\\(aq";
                            case '`' -> "\\(ga";
                            case '~' -> "\\(ti";
                            case '^' -> "\\(ha";
                            default -> c < 128 ? Character.toString(c) : "\\[u%04X]".formatted(c);
                        }));
        return roff.toString();
    }
}
