package dev.pintail.cli.copy;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.config.AdbcProfiles;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Profile;
import dev.pintail.core.config.ProfileChoice;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.connect.OptionValues;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Option;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * The adapters' options as flags for two ends. A plain flag is the source's, or the target's if only that end's adapter
 * has it. With {@code --to-} in front it is the target's.
 */
final class EndFlags {
    static final String TO = "--to-";

    private static final String NO_PROMPT = "--no-prompt";

    private final Adapters adapters;
    private final Console console;
    private final Map<String, Option> declared = new LinkedHashMap<>();

    EndFlags(Adapters adapters, Console console) {
        this.adapters = adapters;
        this.console = console;
    }

    /** Call it after the command's own flags, which keep their names and are shown in the help. */
    void declare(CommandSpec spec) {
        spec.addOption(
                Flags.value("NAME", "The source's adapter, if the source does not imply it.", "-a", "--adapter"));
        spec.addOption(Flags.value("NAME", "The target's adapter.", TO + "adapter"));
        spec.addOption(Flags.value("NAME", "The source's profile, in place of SOURCE.", "-P", ProfileFlags.PROFILE));
        spec.addOption(Flags.value("NAME", "The target's profile, in place of TARGET.", TO + "profile"));
        ProfileFlags.declareConfigPath(spec);
        spec.addOption(Flags.flag("Never ask for a password.", NO_PROMPT));
        for (Adapter adapter : adapters.all()) {
            for (Option option : adapter.options()) {
                for (String flag : List.of("--" + option.name(), TO + option.name())) {
                    if (!spec.optionsMap().containsKey(flag)) {
                        OptionSpec shown = option.kind() == Option.Kind.FLAG
                                ? Flags.flag("", flag)
                                : Flags.repeated("TEXT", "", flag);
                        spec.addOption(shown.toBuilder().hidden(true).build());
                        declared.put(flag, option);
                    }
                }
            }
        }
    }

    /** The source and the target, whether they were typed as such or as the names of profiles. */
    static List<String> ends(ParseResult parsed) throws CommandFailure {
        List<String> ends = new ArrayList<>();
        Flags.text(parsed, ProfileFlags.PROFILE)
                .filter(name -> !name.equals(Profile.NONE))
                .ifPresent(name -> ends.add(AdbcProfiles.SCHEME + name));
        for (int i = 0; parsed.hasMatchedPositional(i); i++) {
            ends.add(parsed.matchedPositionalValue(i, ""));
        }
        Flags.text(parsed, TO + "profile").ifPresent(name -> ends.add(AdbcProfiles.SCHEME + name));
        if (ends.size() != 2) {
            throw CommandFailure.usage("copy takes a SOURCE and a TARGET"
                    + (ends.size() > 2 ? ", and a profile stands for one of them" : "")
                    + ". See 'pintail copy --help'.");
        }
        return ends;
    }

    /** The plan for one end, with its profile's options but no typed ones yet. The default profile has no say. */
    ConnectionPlan plan(ParseResult parsed, String prefix, String target) throws ConfigException, DatabaseException {
        Optional<String> named = Flags.text(parsed, prefix + "adapter");
        for (Adapter adapter : adapters.all()) {
            for (Option option : adapter.options()) {
                if (named.isEmpty() && option.impliesAdapter() && parsed.hasMatchedOption(prefix + option.name())) {
                    named = Optional.of(adapter.name());
                }
            }
        }

        ProfileChoice choice =
                ProfileChoice.ofTarget(ProfileFlags.config(parsed, console), adapters, target, console::note);
        Adapter adapter = named.isPresent()
                ? adapters.named(named.get())
                : choice.adapter().orElse(null);
        if (adapter == null && prefix.equals(TO)) {
            requireKnownKind(choice.targets());
        }
        adapter = adapter != null ? adapter : adapters.forTargets(choice.targets());
        adapter.warmUp();
        Set<String> typed = new HashSet<>();
        for (Option option : adapter.options()) {
            if (declared.containsKey(prefix + option.name()) && parsed.hasMatchedOption(prefix + option.name())) {
                typed.add(option.name());
            }
        }
        ConnectRequest request = choice.request(adapter, typed);
        if (request.readOnly() && prefix.equals(TO)) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE,
                    "the profile " + choice.name() + " is read-only, so it cannot be the target");
        }
        return new ConnectionPlan(
                adapter, Flags.isSet(parsed, NO_PROMPT) ? request : request.withSecretPrompt(console::askSecret));
    }

    /** A target that is not there yet has only its name to say what it is to be. */
    private void requireKnownKind(List<String> targets) throws DatabaseException {
        if (adapters.recognizing(targets).isEmpty()
                && !targets.get(0).contains(":")
                && !new File(targets.get(0)).exists()) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE,
                    "the name " + targets.get(0)
                            + " does not say what to write; give --format NAME, or an extension such as .csv, .parquet, .duckdb or .sqlite");
        }
    }

    /** Whether a flag says that the target is a database, whatever its name looks like. */
    boolean namesTargetAdapter(ParseResult parsed) {
        return parsed.hasMatchedOption(TO + "adapter")
                || declared.entrySet().stream()
                        .anyMatch(flag -> flag.getKey().startsWith(TO)
                                && flag.getValue().impliesAdapter()
                                && parsed.hasMatchedOption(flag.getKey()));
    }

    /** The adapters' flags that were given, with their values. */
    Map<String, List<String>> given(ParseResult parsed) {
        Map<String, List<String>> given = new LinkedHashMap<>();
        declared.forEach((flag, option) -> {
            if (parsed.hasMatchedOption(flag)) {
                given.put(
                        flag, option.kind() == Option.Kind.FLAG ? Flags.state(parsed, flag) : Flags.all(parsed, flag));
            }
        });
        return given;
    }

    /** Moves the flags with this prefix that the plan's adapter has from {@code given} into the plan. */
    static ConnectionPlan take(ConnectionPlan plan, String prefix, Map<String, List<String>> given)
            throws DatabaseException {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (Option option : plan.adapter().options()) {
            List<String> typed = given.remove(prefix + option.name());
            if (typed != null) {
                values.put(
                        option.name(),
                        option.kind() == Option.Kind.LIST ? typed : typed.subList(typed.size() - 1, typed.size()));
            }
        }
        return new ConnectionPlan(
                plan.adapter(),
                new OptionValues(plan.adapter(), name -> prefix + name).applyTo(plan.request(), values));
    }
}
