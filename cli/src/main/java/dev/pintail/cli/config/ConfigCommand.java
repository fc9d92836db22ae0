package dev.pintail.cli.config;

import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Listing;
import dev.pintail.cli.print.OutputFlags;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.ConfigFile;
import dev.pintail.core.config.Origin;
import dev.pintail.core.config.Profile;
import dev.pintail.core.config.ProfileValues;
import dev.pintail.core.config.Setting;
import dev.pintail.core.config.Spelling;
import dev.pintail.core.config.Trust;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.Secrets;
import dev.pintail.data.output.OutputFile;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail config MODE}, which is also {@code pintail query --config MODE}. */
public record ConfigCommand(Adapters adapters, Console console) implements Command {
    public static final String INIT = "init";
    public static final List<String> MODES = List.of("show", "validate", INIT, "list-profiles", "schema", "trust");

    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(spec, "pintail config", "MODE [OPTIONS]", """
                Look at the config, or add to it.

                  show            The files as one, with origins and without secrets
                  validate        List every problem, and exit 2 if there is any
                  init            Make or change a profile; see 'pintail config init --help'
                  list-profiles   The profiles and their adapters
                  schema          The JSON Schema of a config file
                  trust           Let the working directory's config, as it is now, load code and run SQL""", """
                pintail config show
                pintail config validate --config-path team.toml
                pintail config init -P shop shop.duckdb --read-only""");
        spec.addPositional(PositionalParamSpec.builder()
                .arity("0..1")
                .type(String.class)
                .paramLabel("MODE")
                .hideParamSyntax(true)
                .completionCandidates(MODES)
                .description("One of: " + String.join(", ", MODES) + ".")
                .build());
        ProfileFlags.declareConfigPath(spec);
        OutputFlags.declare(spec);
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, ConfigException, DatabaseException, IOException {
        return run(parsed.matchedPositionalValue(0, ""), parsed);
    }

    public ExitCode run(String mode, ParseResult parsed) throws CommandFailure, ConfigException, IOException {
        if (!MODES.contains(mode)) {
            String all = "; there are: " + String.join(", ", MODES);
            throw CommandFailure.usage(
                    mode.isEmpty()
                            ? "config needs a mode" + all
                            : "there is no config mode '" + mode + "'" + Spelling.suggest(mode, MODES, all));
        }
        if (mode.equals(INIT)) {
            return new Wizard(adapters, console, parsed).run();
        }
        Config config = ProfileFlags.config(parsed, console);
        return switch (mode) {
            case "show" -> show(new MergedConfig(config, adapters), parsed);
            case "validate" -> validate(config, parsed);
            case "list-profiles" -> listProfiles(config, parsed);
            case "schema" -> print(JsonDocument.of(ConfigSchema.of(adapters)), parsed, config);
            default -> trust(config);
        };
    }

    /** TOML, JSON, or rows in any other format that is asked for. */
    private ExitCode show(MergedConfig merged, ParseResult parsed) throws CommandFailure, ConfigException, IOException {
        if (Flags.isSet(parsed, "--json")
                || Flags.text(parsed, "--format").orElse("").equalsIgnoreCase("json")) {
            return print(JsonDocument.of(merged.json()), parsed, merged.config());
        }
        boolean rows = Stream.of("--format", "--csv", "--jsonl", "--markdown", "--vertical")
                .anyMatch(parsed::hasMatchedOption);
        return rows
                ? merged.rows().print(parsed, console, merged.files())
                : print(merged.toml(), parsed, merged.config());
    }

    private ExitCode print(String document, ParseResult parsed, Config config) throws CommandFailure, IOException {
        String named = Flags.text(parsed, "--output").orElse("-");
        if (named.equals("-")) {
            console.print(document);
            return ExitCode.SUCCESS;
        }
        try (OutputFile file = OutputFile.create(OutputFlags.path(named, filesOf(config)))) {
            file.stream().write(document.getBytes(StandardCharsets.UTF_8));
            file.commit();
        }
        return ExitCode.SUCCESS;
    }

    private List<String> filesOf(Config config) {
        return new MergedConfig(config, adapters).files();
    }

    private ExitCode validate(Config config, ParseResult parsed) throws CommandFailure, IOException {
        List<ConfigException> problems = new Validation(config, adapters).problems();
        Listing listing = new Listing("file", "key", "problem").withNumber("line");
        for (ConfigException problem : problems) {
            Origin origin = problem.origin().orElseThrow();
            listing.add(
                    origin.file().toString(),
                    origin.key().isEmpty() ? null : origin.key(),
                    Secrets.NONE.redact(problem.problem()),
                    origin.line() == 0 ? null : origin.line());
        }
        listing.print(parsed, console, filesOf(config));
        if (config.files().isEmpty()) {
            console.note("there is no config file");
        }
        return problems.isEmpty() ? ExitCode.SUCCESS : ExitCode.USAGE;
    }

    private ExitCode listProfiles(Config config, ParseResult parsed)
            throws CommandFailure, ConfigException, IOException {
        Listing listing = new Listing("profile", "adapter").withFlag("default");
        Object usual = config.defaultSetting().map(Setting::value).orElse("");
        for (Profile profile : config.profiles().values()) {
            ProfileValues values = new ProfileValues(profile, adapters, config.surroundings(), note -> {});
            listing.add(
                    profile.name(),
                    values.adapterIfKnown().map(Adapter::name).orElse(null),
                    profile.name().equals(usual));
        }
        return listing.print(parsed, console, filesOf(config));
    }

    private ExitCode trust(Config config) throws CommandFailure, ConfigException {
        List<ConfigFile> found =
                config.files().stream().filter(ConfigFile::merelyFound).toList();
        if (found.isEmpty()) {
            throw CommandFailure.usage("the working directory has no config file that needs trusting");
        }
        for (ConfigFile file : found) {
            new Trust(config.surroundings()).grant(file);
            console.note(file.path() + " is trusted until it changes");
        }
        return ExitCode.SUCCESS;
    }
}
