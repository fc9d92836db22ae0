package dev.pintail.cli;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.ConnectionFlags;
import dev.pintail.cli.config.ConfigCommand;
import dev.pintail.cli.config.InitCommand;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.ship.Argument;
import dev.pintail.cli.ship.Completions;
import dev.pintail.cli.ship.ManPage;
import dev.pintail.cli.ship.Usage;
import dev.pintail.core.Version;
import dev.pintail.core.connect.Adapters;
import dev.pintail.data.format.Format;
import dev.pintail.spi.Adapter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Writes the man page and the shells' completions into a {@code share} folder, from what the commands declare. */
public final class Manuals {
    private final Adapters adapters = Adapters.installed();

    Manuals() {}

    public static void main(String[] args) throws IOException {
        Manuals manuals = new Manuals();
        List<Usage> usages = manuals.usages();
        Completions completions = new Completions(usages.get(0), usages.subList(1, usages.size()));
        Path share = Path.of(args[0]);
        write(share.resolve("bash-completion/completions/pintail"), completions.bash());
        write(share.resolve("zsh/site-functions/_pintail"), completions.zsh());
        write(share.resolve("fish/vendor_completions.d/pintail.fish"), completions.fish());
        Map<String, List<Argument>> adapterFlags = manuals.adapterFlags(CommandSpec.create());
        write(share.resolve("man/man1/pintail.1"), ManPage.of(Version.current(), usages, adapterFlags));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.writeString(file, text);
    }

    /** The IDE's, then those of the commands. */
    List<Usage> usages() {
        Console console = Console.system();
        Dispatcher dispatcher = new Dispatcher(adapters, console);
        List<Usage> usages = new ArrayList<>(List.of(usage("", new IdeCommand(adapters, console))));
        for (String word : Dispatcher.COMMANDS) {
            usages.add(usage(word, Objects.requireNonNull(dispatcher.command(word))));
        }
        usages.add(usage("config " + ConfigCommand.INIT, new InitCommand(adapters, console)));
        return usages;
    }

    private Usage usage(String word, Command command) {
        CommandSpec spec = Dispatcher.specOf(command);
        List<Argument> fromAdapters = new ArrayList<>();
        if (spec.findOption("--to-adapter") != null) {
            spec.options().stream()
                    .filter(OptionSpec::hidden)
                    .map(this::undisclosed)
                    .forEach(fromAdapters::add);
        } else if (spec.findOption("--adapter") != null) {
            adapterFlags(spec).values().forEach(fromAdapters::addAll);
        }
        UsageMessageSpec help = spec.usageMessage();
        return new Usage(
                word,
                String.join(" ", help.customSynopsis()),
                String.join("\n", help.description()),
                spec.positionalParameters().stream().map(Argument::of).toList(),
                spec.options().stream()
                        .filter(flag -> !flag.hidden())
                        .map(this::argument)
                        .toList(),
                fromAdapters,
                String.join("\n", help.footer()));
    }

    /** {@code copy} takes the adapters' flags, also with {@code --to-} in front, and leaves them out of its help. */
    private Argument undisclosed(OptionSpec flag) {
        String plain = flag.longestName().replaceFirst("^--to-", "--");
        return adapterFlags(CommandSpec.create()).values().stream()
                .flatMap(List::stream)
                .filter(declared -> declared.names().contains(plain))
                .findFirst()
                .orElse(Argument.of(flag))
                .withNames(List.of(flag.names()));
    }

    private Argument argument(OptionSpec flag) {
        Argument argument = Argument.of(flag);
        return switch (flag.longestName()) {
            case "--adapter", "--to-adapter" ->
                argument.withChoices(adapters.all().stream().map(Adapter::name).toList());
            case "--format" ->
                argument.withChoices(
                        Arrays.stream(Format.values()).map(Format::label).toList());
            default -> argument;
        };
    }

    private Map<String, List<Argument>> adapterFlags(CommandSpec command) {
        Map<String, List<Argument>> flags = new LinkedHashMap<>();
        for (Adapter adapter : adapters.all()) {
            flags.put(
                    adapter.name(),
                    ConnectionFlags.flagsOf(adapter, command).options().stream()
                            .map(Argument::of)
                            .toList());
        }
        return flags;
    }
}
