package dev.pintail.cli.config;

import dev.pintail.cli.command.ConnectionFlags;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.core.Version;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.ProfileChoice;
import dev.pintail.core.config.Setting;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.Secrets;
import dev.pintail.core.plugin.Installed;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What {@code --spec} and {@code --info} print, for programs that drive Pintail. {@code -a} narrows both to one adapter. */
public record SelfDescription(Adapters adapters, Console console, ParseResult parsed) {
    /** The flags of a command that has not been parsed, and those of the adapters. */
    public ExitCode printSpec(CommandSpec command) throws DatabaseException, IOException {
        Map<String, Object> byAdapter = new LinkedHashMap<>();
        for (Adapter adapter : chosen()) {
            CommandSpec flags = ConnectionFlags.flagsOf(adapter, command);
            byAdapter.put(adapter.name(), JsonDocument.object("options", options(flags)));
        }
        console.print(JsonDocument.of(JsonDocument.object(
                "program", command.name(),
                "version", Version.current(),
                "arguments",
                        List.of(JsonDocument.object(
                                "name",
                                "conn_str",
                                "metavar",
                                "TARGET",
                                "type",
                                "text",
                                "nargs",
                                -1,
                                "required",
                                false)),
                "options", options(command),
                "adapters", byAdapter)));
        return ExitCode.SUCCESS;
    }

    private static List<Object> options(CommandSpec spec) {
        List<Object> options = new ArrayList<>();
        for (OptionSpec option : spec.options()) {
            boolean flag = option.arity().max() == 0;
            String name = Stream.of(option.names())
                    .filter(one -> one.startsWith("--"))
                    .reduce((first, last) -> last)
                    .orElse(option.longestName());
            options.add(JsonDocument.object(
                    "name", Setting.keyOf(name),
                    "decls", List.of(option.names()),
                    "type", flag ? "boolean" : "text",
                    "metavar", flag ? null : option.paramLabel(),
                    "multiple", option.isMultiValue(),
                    "is_flag", flag,
                    "secret", option.paramLabel().equals("SECRET"),
                    "help", String.join(" ", option.description())));
        }
        return options;
    }

    /** A faulty config is among the facts, and no failure. */
    public ExitCode printInfo() throws DatabaseException, IOException {
        Map<String, Object> installed = new LinkedHashMap<>();
        List<String> names = chosen().stream().map(Adapter::name).toList();
        for (Installed entry : adapters.entries()) {
            if (names.contains(entry.name()) || (entry.problem() != null && !parsed.hasMatchedOption("--adapter"))) {
                installed.putIfAbsent(
                        entry.name(),
                        JsonDocument.object(
                                "origin", entry.origin(),
                                "version", entry.kind() == Installed.Kind.BUNDLED ? Version.current() : entry.version(),
                                "error", entry.problem() == null ? null : Secrets.NONE.redact(entry.problem())));
            }
        }
        Map<String, @Nullable Object> files = JsonDocument.object("path", null, "files", List.of());
        Map<String, @Nullable Object> profile = JsonDocument.object("name", null, "options", Map.of(), "error", null);
        try {
            describeConfig(files, profile);
        } catch (ConfigException e) {
            profile.put("error", Secrets.NONE.redact(e.getMessage()));
        }
        console.print(JsonDocument.of(JsonDocument.object(
                "program",
                "pintail",
                "version",
                Version.current(),
                "java",
                JsonDocument.object(
                        "version",
                        System.getProperty("java.version"),
                        "vendor",
                        System.getProperty("java.vendor"),
                        "home",
                        System.getProperty("java.home")),
                "platform",
                JsonDocument.object(
                        "system",
                        System.getProperty("os.name"),
                        "release",
                        System.getProperty("os.version"),
                        "machine",
                        System.getProperty("os.arch")),
                "config",
                files,
                "profile",
                profile,
                "adapters",
                installed)));
        return ExitCode.SUCCESS;
    }

    private void describeConfig(Map<String, @Nullable Object> files, Map<String, @Nullable Object> profile)
            throws ConfigException {
        Config config = ProfileFlags.config(parsed, console);
        MergedConfig merged = new MergedConfig(config, adapters);
        files.put("path", config.named().map(Path::toString).orElse(null));
        files.put("files", merged.files());
        String named = Flags.text(parsed, ProfileFlags.PROFILE).orElse(null);
        ProfileChoice.of(config, adapters, named, List.of(), null, note -> {})
                .settings()
                .ifPresent(values -> {
                    profile.put("name", values.profile().name());
                    profile.put("options", merged.shown(values.profile()));
                });
    }

    private List<Adapter> chosen() throws DatabaseException {
        Optional<String> named = Flags.text(parsed, "--adapter");
        return named.isPresent() ? List.of(adapters.named(named.get())) : adapters.all();
    }
}
