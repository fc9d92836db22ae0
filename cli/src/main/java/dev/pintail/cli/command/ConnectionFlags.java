package dev.pintail.cli.command;

import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The targets and flags of every command that connects, the adapters' options among them. */
public final class ConnectionFlags {
    public static final String EXAMPLE = "--example";

    private final Adapters adapters;

    /** The adapter that first declared each flag. */
    private final Map<String, Adapter> owners = new LinkedHashMap<>();

    public ConnectionFlags(Adapters adapters) {
        this.adapters = adapters;
    }

    /** Call it after the command's own flags: an adapter loses any spelling that is taken. */
    public void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .type(String[].class)
                .arity("0..*")
                .paramLabel("TARGET")
                .hideParamSyntax(true)
                .description("A database file; a CSV, TSV, JSON, Parquet, Arrow or xlsx file; a driver's URI; or"
                        + " profile://NAME. DuckDB takes several files. Default: DuckDB in memory.")
                .build());
        spec.addOption(Flags.flag("Open the example data set.", EXAMPLE));
        spec.addOption(Flags.flag("Have the database refuse writes.", "-r", "--read-only", "-readonly"));
        spec.addOption(Flags.value("NAME", "The adapter, if the target does not imply it.", "-a", "--adapter"));
        for (Adapter adapter : adapters.all()) {
            for (Option option : adapter.options()) {
                String flag = "--" + option.name();
                if (!spec.optionsMap().containsKey(flag)) {
                    spec.addOption(specOf(option, adapter, spec));
                    owners.put(flag, adapter);
                }
            }
        }
    }

    private static OptionSpec specOf(Option option, Adapter adapter, CommandSpec taken) {
        List<String> spellings = new ArrayList<>(option.aliases());
        spellings.removeAll(taken.optionsMap().keySet());
        spellings.add("--" + option.name());
        String[] names = spellings.toArray(new String[0]);
        String description = "(" + adapter.name() + ") " + option.description().replace("%", "%%");
        return switch (option.kind()) {
            case FLAG -> Flags.flag(description, names);
            case TEXT, CHOICE -> Flags.value("TEXT", description, names);
            case PATH -> Flags.value("PATH", description, names);
            case LIST -> Flags.repeated("TEXT", description, names);
        };
    }

    private Optional<String> impliedAdapter(ParseResult parsed) {
        for (Adapter adapter : adapters.all()) {
            for (Option option : adapter.options()) {
                if (option.impliesAdapter() && parsed.hasMatchedOption("--" + option.name())) {
                    return Optional.of(adapter.name());
                }
            }
        }
        return Optional.empty();
    }

    public ConnectionPlan plan(ParseResult parsed) throws CommandFailure, DatabaseException {
        List<String> targets = new ArrayList<>(List.of(parsed.matchedPositionalValue(0, new String[0])));
        if (Flags.isSet(parsed, EXAMPLE)) {
            targets.addAll(Example.files());
        }
        Optional<String> named = Flags.text(parsed, "--adapter").or(() -> impliedAdapter(parsed));
        Adapter adapter = named.isPresent() ? adapters.named(named.get()) : adapters.forTargets(targets);
        ConnectRequest request = ConnectRequest.of(targets).withReadOnly(Flags.isSet(parsed, "--read-only"));
        Map<String, Adapter> foreign = new LinkedHashMap<>(owners);
        for (Option option : adapter.options()) {
            String flag = "--" + option.name();
            if (foreign.remove(flag) != null && parsed.hasMatchedOption(flag)) {
                boolean isFlag = option.kind() == Option.Kind.FLAG;
                request = request.withOption(
                        option.name(),
                        isFlag ? List.of(String.valueOf(Flags.isSet(parsed, flag))) : Flags.all(parsed, flag));
            }
        }
        for (Map.Entry<String, Adapter> other : foreign.entrySet()) {
            if (parsed.hasMatchedOption(other.getKey())) {
                throw CommandFailure.usage(other.getKey() + " is an option of the "
                        + other.getValue().name() + " adapter, but the target is opened by the " + adapter.name()
                        + " adapter");
            }
        }
        return new ConnectionPlan(adapter, request);
    }
}
