package dev.pintail.cli.command;

import dev.pintail.cli.console.Console;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Origin;
import dev.pintail.core.config.ProfileChoice;
import dev.pintail.core.config.ProfileValues;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.connect.OptionValues;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The targets and flags of every command that connects. Only the adapter that will open the target adds its own. */
public final class ConnectionFlags {
    public static final String EXAMPLE = "--example";

    private static final String NO_PROMPT = "--no-prompt";

    /** With one of these a command opens no database, and must work although the profile is faulty or missing. */
    private static final List<String> WITHOUT_PROFILE = List.of("--version", "--config", "--spec", "--info");

    private final Adapters adapters;
    private final Console console;
    private final List<AdapterFlags> all = new ArrayList<>();
    private @Nullable Reading reading;

    private final ProfileFlags.Heed heed;
    private final ProfileFlags profileFlags;
    private final Set<String> notes = new LinkedHashSet<>();
    private @Nullable Config config;
    private @Nullable ProfileChoice choice;

    public ConnectionFlags(Adapters adapters, Console console, ProfileFlags.Heed heed) {
        this.heed = heed;
        this.profileFlags = new ProfileFlags(heed);
        this.adapters = adapters;
        this.console = console;
    }

    public void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .type(String[].class)
                .arity("0..*")
                .paramLabel("TARGET")
                .hideParamSyntax(true)
                .description("A database file; a CSV, TSV, JSON, Parquet, Arrow or xlsx file; a database's URI; or"
                        + " profile://NAME. DuckDB and SQLite take several files. Default: DuckDB in memory.")
                .build());
        spec.addOption(Flags.flag("Open the example data set.", EXAMPLE));
        spec.addOption(Flags.flag("Have the database refuse writes.", "-r", "--read-only", "-readonly"));
        spec.addOption(Flags.value(
                "NAME",
                "The adapter, if the target does not imply it. With --help, leave out the others.",
                "-a",
                "--adapter"));
        spec.addOption(Flags.value(
                "NAME",
                "A profile of the config, or else of ADBC. None leaves out the default one.",
                "-P",
                ProfileFlags.PROFILE));
        ProfileFlags.declareConfigPath(spec);
        spec.addOption(Flags.flag("Never ask for a password outside the IDE.", NO_PROMPT));
        spec.preprocessor((stack, command, noArgument, info) -> {
            List<String> args = new ArrayList<>(stack);
            Collections.reverse(args);
            if (args.equals(List.of("-h")) || declareAdapter(command, args, stack).wantsHelp) {
                declareHelp(command);
                stack.clear();
                stack.push("--help");
            }
            return false;
        });
    }

    /** Runs just before parsing, when the command has all its own flags. */
    private Reading declareAdapter(CommandSpec spec, List<String> args, Stack<String> unparsed) {
        Reading best = Reading.best(adapters, flagsFor(spec), spec.optionsMap(), args);
        reading = best;
        if (best.wantsHelp) {
            return best;
        }
        try {
            best = withProfile(best, args);
            reading = best;
            ProfileValues profile = choice().settings().orElse(null);
            if (profile != null) {
                List<String> added = profileFlags.arguments(profile, spec, best.given);
                Collections.reverse(added);
                unparsed.addAll(added);
            }
        } catch (ConfigException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
        if (!best.foreign.isEmpty()) {
            throw new ParameterException(spec.commandLine(), misplaced(best.foreign.get(0), best.flags.adapter));
        }
        best.flags.declare(spec);
        return best;
    }

    /** Chooses the profile, and reads the arguments again if that is for another adapter. */
    private Reading withProfile(Reading first, List<String> args) throws ConfigException {
        ProfileChoice chosen = choose(first);
        if (first.chosenAdapter() == null && first.targets.isEmpty() && savesProfile(first)) {
            return first.as(adapterOfSaved(first), args);
        }
        if (first.chosenAdapter() != null
                || (chosen.settings().isEmpty() && chosen.name().isEmpty())) {
            return first;
        }
        Adapter opener = chosen.adapter()
                .or(() -> adapters.recognizing(chosen.targets()))
                .orElse(first.flags.adapter);
        Reading second = first.as(opener.name(), args);
        if (!second.targets.equals(first.targets)) {
            choose(second);
        }
        return second;
    }

    private boolean savesProfile(Reading read) {
        return heed == ProfileFlags.Heed.NOTHING || "init".equals(read.given.get("--config"));
    }

    /** The flags that change a saved profile are those of its adapter. */
    private String adapterOfSaved(Reading read) throws ConfigException {
        return Config.findToWrite(console.surroundings(), read.given.get(ProfileFlags.CONFIG_PATH))
                .profile(read.given.getOrDefault(ProfileFlags.PROFILE, ""))
                .flatMap(profile ->
                        new ProfileValues(profile, adapters, console.surroundings(), note -> {}).adapterIfKnown())
                .orElse(read.flags.adapter)
                .name();
    }

    private ProfileChoice choose(Reading read) throws ConfigException {
        List<String> targets = new ArrayList<>(read.targets);
        if (read.given.containsKey(EXAMPLE)) {
            targets.addAll(Example.files());
        }
        if (heed == ProfileFlags.Heed.NOTHING || !Collections.disjoint(WITHOUT_PROFILE, read.given.keySet())) {
            choice = ProfileChoice.none(adapters, targets);
            return choice;
        }
        String named = read.given.get(ProfileFlags.PROFILE);
        config =
                config != null ? config : Config.find(console.surroundings(), read.given.get(ProfileFlags.CONFIG_PATH));
        choice = named == null && targets.isEmpty() && config.files().isEmpty()
                ? ProfileChoice.none(adapters, targets)
                : ProfileChoice.of(config, adapters, named, targets, read.chosenAdapter(), notes::add);
        return choice;
    }

    private List<AdapterFlags> flagsFor(CommandSpec spec) {
        if (all.isEmpty()) {
            for (Adapter adapter : adapters.all()) {
                all.add(new AdapterFlags(adapter, spec.optionsMap().keySet()));
            }
        }
        return all;
    }

    private void declareHelp(CommandSpec spec) {
        Reading asked = reading;
        List<AdapterFlags> shown = asked != null && asked.flags.adapter.name().equalsIgnoreCase(asked.namedAdapter)
                ? List.of(asked.flags)
                : flagsFor(spec);
        spec.usageMessage()
                .sectionMap()
                .put(
                        UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
                        (Help help) -> String.join(
                                "",
                                shown.stream().map(flags -> flags.help(help)).toList()));
    }

    private String misplaced(String flag, Adapter opener) {
        List<String> owners = all.stream()
                .filter(flags -> flags.bySpelling.containsKey(flag))
                .map(flags -> flags.adapter.name())
                .toList();
        return flag + " is an option of the " + String.join(" or ", owners)
                + " adapter, but the target is opened by the " + opener.name() + " adapter; -a NAME chooses another";
    }

    /** An adapter's flags as they are spelled beside the command's own. */
    public static CommandSpec flagsOf(Adapter adapter, CommandSpec command) {
        CommandSpec flags = CommandSpec.create().interpolateVariables(false);
        new AdapterFlags(adapter, command.optionsMap().keySet()).declare(flags);
        return flags;
    }

    /** The config that the command line chose. */
    public Config config() {
        return Objects.requireNonNull(config, "no config was read");
    }

    public ProfileChoice choice() {
        return Objects.requireNonNull(choice, "the arguments were not parsed");
    }

    /** Where the value of one of the command's own flags is written, if it is from the profile. */
    public Optional<Origin> origin(String flag) {
        return profileFlags.origin(flag);
    }

    /** What the profile has to say, such as that a variable is not set. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The adapter whose flags were read. */
    public Adapter adapter() {
        return read().flags.adapter;
    }

    /** The values typed for the options of {@link #adapter}, by name. */
    public Map<String, List<String>> typedOptions(ParseResult parsed) {
        return read().flags.values(parsed);
    }

    private Reading read() {
        return Objects.requireNonNull(reading, "the arguments were not parsed");
    }

    public ConnectionPlan plan(ParseResult parsed) throws CommandFailure, ConfigException, DatabaseException {
        Reading read = read();
        ProfileChoice chosen = choice();
        String named = read.chosenAdapter();
        Adapter adapter =
                named != null ? adapters.named(named) : chosen.adapter().orElse(null);
        adapter = adapter != null ? adapter : adapters.forTargets(chosen.targets());
        Map<String, List<String>> values = typedOptions(parsed);
        if (!values.isEmpty() && !adapter.name().equals(read.flags.adapter.name())) {
            throw CommandFailure.usage(
                    misplaced(read.flags.flagOf(values.keySet().iterator().next()), adapter));
        }
        ConnectRequest request = chosen.request(adapter, values.keySet());
        if (parsed.hasMatchedOption("--read-only")) {
            request = request.withReadOnly(Flags.isSet(parsed, "--read-only"));
        }
        if (!Flags.isSet(parsed, NO_PROMPT)) {
            request = request.withSecretPrompt(console::askSecret);
        }
        if (heed != ProfileFlags.Heed.IDE) {
            for (String note : notes) {
                console.note(note);
            }
        }
        return new ConnectionPlan(adapter, new OptionValues(adapter, read.flags::flagOf).applyTo(request, values));
    }
}
