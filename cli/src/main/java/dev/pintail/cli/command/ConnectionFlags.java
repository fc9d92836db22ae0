package dev.pintail.cli.command;

import dev.pintail.cli.console.Console;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.connect.OptionValues;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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

    private final Adapters adapters;
    private final Console console;
    private final List<AdapterFlags> all = new ArrayList<>();
    private @Nullable Reading reading;

    public ConnectionFlags(Adapters adapters, Console console) {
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
        spec.addOption(Flags.flag("Never ask for a password outside the IDE.", NO_PROMPT));
        spec.preprocessor((stack, command, noArgument, info) -> {
            List<String> args = new ArrayList<>(stack);
            Collections.reverse(args);
            if (args.equals(List.of("-h")) || declareAdapter(command, args).wantsHelp) {
                declareHelp(command);
                stack.clear();
                stack.push("--help");
            }
            return false;
        });
    }

    /** Runs just before parsing, when the command has all its own flags. */
    private Reading declareAdapter(CommandSpec spec, List<String> args) {
        Reading best = Reading.best(adapters, flagsFor(spec), spec.optionsMap(), args);
        reading = best;
        if (best.wantsHelp) {
            return best;
        }
        if (!best.foreign.isEmpty()) {
            throw new ParameterException(spec.commandLine(), misplaced(best.foreign.get(0), best.flags.adapter));
        }
        best.flags.declare(spec);
        return best;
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

    public ConnectionPlan plan(ParseResult parsed) throws CommandFailure, DatabaseException {
        Reading read = Objects.requireNonNull(reading, "the arguments were not parsed");
        List<String> targets = new ArrayList<>(List.of(parsed.matchedPositionalValue(0, new String[0])));
        if (Flags.isSet(parsed, EXAMPLE)) {
            targets.addAll(Example.files());
        }
        Optional<String> named = Flags.text(parsed, "--adapter");
        Adapter adapter = named.isPresent()
                ? adapters.named(named.get())
                : read.implied ? read.flags.adapter : adapters.forTargets(targets);
        Map<String, List<String>> values = read.flags.values(parsed);
        if (!values.isEmpty() && !adapter.name().equals(read.flags.adapter.name())) {
            throw CommandFailure.usage(
                    misplaced(read.flags.flagOf(values.keySet().iterator().next()), adapter));
        }
        ConnectRequest request = ConnectRequest.of(targets)
                .withReadOnly(Flags.isSet(parsed, "--read-only"))
                .withPluginJars(adapters.pluginJars());
        if (!Flags.isSet(parsed, NO_PROMPT)) {
            request = request.withSecretPrompt(console::askSecret);
        }
        return new ConnectionPlan(adapter, new OptionValues(adapter, read.flags::flagOf).applyTo(request, values));
    }
}
