package dev.pintail.cli.ship;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The completion scripts for each shell. They never start Pintail, so they answer at once. */
public final class Completions {
    private final Usage ide;
    private final List<Usage> commands;

    public Completions(Usage ide, List<Usage> commands) {
        this.ide = ide;
        this.commands = commands;
    }

    /** The IDE comes last, since it is what any other first word means. */
    private List<Usage> all() {
        List<Usage> all = new ArrayList<>(commands);
        all.add(ide);
        return all;
    }

    private List<Usage> outermost() {
        return commands.stream().filter(usage -> !usage.word().contains(" ")).toList();
    }

    private static String words(List<Usage> usages) {
        return usages.stream().map(usage -> quoted(usage.word())).collect(Collectors.joining(" "));
    }

    private static String pattern(Usage usage) {
        return usage.word().isEmpty() ? "*" : quoted(usage.word());
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    public String bash() throws IOException {
        StringBuilder cases = new StringBuilder();
        for (Usage usage : all()) {
            List<String> names = new ArrayList<>();
            StringBuilder values = new StringBuilder();
            for (Argument flag : usage.offered()) {
                names.addAll(flag.names());
                if (flag.takesValue()) {
                    values.append("        %s) value=1 paths=%s words='%s' ;;\n"
                            .formatted(
                                    String.join("|", flag.names()),
                                    flag.takesPath() ? "1" : "",
                                    String.join(" ", flag.choices())));
                }
            }
            cases.append(
                    "    %s)\n      flags='%s'\n      paths=%s actions='%s'\n      case $previous in\n%s      esac\n      ;;\n"
                            .formatted(
                                    pattern(usage),
                                    String.join(" ", names),
                                    usage.takesPaths() ? "1" : "",
                                    String.join(" ", usage.actions()),
                                    values));
        }
        return Template.fill(
                "completion.bash", Map.of("COMMANDS", words(commands), "FIRST", words(outermost()), "CASES", cases));
    }

    public String zsh() throws IOException {
        StringBuilder described = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        for (Usage command : outermost()) {
            described
                    .append("  ")
                    .append(quoted(command.word() + ":" + command.summary()))
                    .append('\n');
        }
        for (Usage usage : all()) {
            List<String> specs = new ArrayList<>();
            usage.offered().forEach(flag -> flag.names().forEach(name -> specs.add(zshSpec(name, flag))));
            if (!usage.actions().isEmpty()) {
                specs.add("1:action:(" + String.join(" ", usage.actions()) + ")");
            }
            if (usage.takesPaths()) {
                specs.add("*:file:_files");
            }
            cases.append("  ").append(pattern(usage)).append(")\n    specs=(\n");
            specs.forEach(spec -> cases.append("      ").append(quoted(spec)).append('\n'));
            cases.append("    )\n    ;;\n");
        }
        return Template.fill("completion.zsh", Map.of("COMMANDS", words(commands), "FIRST", described, "CASES", cases));
    }

    private static String zshSpec(String name, Argument flag) {
        String summary = "[" + flag.summary().replaceAll("[\\\\\\[\\]:]", "\\\\$0") + "]";
        if (!flag.takesValue()) {
            return name + summary;
        }
        String action = flag.takesPath()
                ? "_files"
                : flag.choices().isEmpty() ? " " : "(" + String.join(" ", flag.choices()) + ")";
        return "*" + name + (name.startsWith("--") ? "=" : "+") + summary + ":" + flag.label() + ":" + action;
    }

    public String fish() throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Usage command : outermost()) {
            lines.append("complete -c pintail -n '__pintail_at 1' -a %s -d %s\n"
                    .formatted(command.word(), fishQuoted(command.summary())));
        }
        for (Usage usage : all()) {
            String start = "complete -c pintail -n '__pintail_runs " + usage.word() + "'";
            if (!usage.takesPaths()) {
                lines.append(start).append(" -f\n");
            }
            if (!usage.actions().isEmpty()) {
                lines.append(start)
                        .append(" -n '__pintail_at 2' -a '")
                        .append(String.join(" ", usage.actions()))
                        .append("'\n");
            }
            for (Argument flag : usage.offered()) {
                lines.append(start);
                flag.names()
                        .forEach(name -> lines.append(
                                name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1)));
                lines.append(flag.takesPath() ? " -rF" : flag.takesValue() ? " -x" : "");
                lines.append(flag.choices().isEmpty() ? "" : " -a '" + String.join(" ", flag.choices()) + "'");
                lines.append(" -d ").append(fishQuoted(flag.summary())).append('\n');
            }
        }
        return Template.fill("completion.fish", Map.of("COMMANDS", words(commands), "LINES", lines));
    }

    private static String fishQuoted(String text) {
        return "'" + text.replaceAll("['\\\\]", "\\\\$0") + "'";
    }
}
