package dev.pintail.cli.command;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * One adapter's options as flags of one command. A spelling that the command has stays the command's; an option that
 * loses its long name that way is {@code --ADAPTER-NAME}.
 */
final class AdapterFlags {
    final Adapter adapter;
    final Map<String, Option> bySpelling = new LinkedHashMap<>();
    private final Map<String, String> flagByName = new LinkedHashMap<>();

    AdapterFlags(Adapter adapter, Set<String> taken) {
        this.adapter = adapter;
        for (Option option : adapter.options()) {
            for (String alias : option.aliases()) {
                if (!taken.contains(alias)) {
                    bySpelling.put(alias, option);
                }
            }
            String flag = "--" + option.name();
            flag = taken.contains(flag) ? "--" + adapter.name() + "-" + option.name() : flag;
            if (!taken.contains(flag)) {
                bySpelling.put(flag, option);
                flagByName.put(option.name(), flag);
            }
        }
    }

    /** The long flag of the option of this name. */
    String flagOf(String name) {
        return flagByName.getOrDefault(name, name);
    }

    void declare(CommandSpec spec) {
        Map<Option, List<String>> spellings = new LinkedHashMap<>();
        for (Map.Entry<String, Option> entry : bySpelling.entrySet()) {
            spellings
                    .computeIfAbsent(entry.getValue(), option -> new ArrayList<>())
                    .add(entry.getKey());
        }
        for (Map.Entry<Option, List<String>> entry : spellings.entrySet()) {
            spec.addOption(specOf(entry.getKey(), entry.getValue().toArray(new String[0])));
        }
    }

    private static OptionSpec specOf(Option option, String[] names) {
        String choices = option.choices().isEmpty() ? "" : " One of: " + String.join(", ", option.choices()) + ".";
        String description = option.description() + choices;
        return switch (option.kind()) {
            case FLAG -> Flags.flag(description, names);
            case TEXT -> Flags.value(option.isSecret() ? "SECRET" : "TEXT", description, names);
            case CHOICE -> Flags.value("CHOICE", description, names);
            case PATH -> Flags.value("PATH", description, names);
            case LIST -> Flags.repeated("TEXT", description, names);
        };
    }

    /** What was given for each option, by its name. Of a repeated flag that is no list, the last counts. */
    Map<String, List<String>> values(ParseResult parsed) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (Option option : bySpelling.values()) {
            String flag = flagOf(option.name());
            if (parsed.hasMatchedOption(flag)) {
                values.put(
                        option.name(),
                        switch (option.kind()) {
                            case FLAG -> Flags.state(parsed, flag);
                            case LIST -> Flags.all(parsed, flag);
                            case TEXT, CHOICE, PATH ->
                                List.of(Flags.text(parsed, flag).orElseThrow());
                        });
            }
        }
        return values;
    }

    /** This adapter's section of {@code --help}, laid out like the command's own. Empty if it has no options. */
    String help(Help command) {
        if (bySpelling.isEmpty()) {
            return "";
        }
        CommandSpec section = CommandSpec.create().interpolateVariables(false);
        section.usageMessage()
                .width(command.commandSpec().usageMessage().width())
                .longOptionsMaxWidth(command.commandSpec().usageMessage().longOptionsMaxWidth())
                .sortOptions(false);
        declare(section);
        return "\nOptions of the " + adapter.name() + " adapter:\n"
                + new Help(section, command.colorScheme()).optionList();
    }
}
