package dev.pintail.cli.inspect;

import dev.pintail.adbc.InstalledProfile;
import dev.pintail.cli.command.Command;
import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.command.ExitCode;
import dev.pintail.cli.command.Flags;
import dev.pintail.cli.command.ProfileFlags;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Listing;
import dev.pintail.cli.print.OutputFlags;
import dev.pintail.core.config.AdbcProfiles;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Profile;
import dev.pintail.core.config.ProfileKey;
import dev.pintail.core.config.ProfileValues;
import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.Secrets;
import dev.pintail.spi.Adapter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code pintail profiles}. */
public record ProfilesCommand(Adapters adapters, Console console) implements Command {
    @Override
    public void declare(CommandSpec spec) {
        Flags.describe(
                spec,
                "pintail profiles",
                "[OPTIONS]",
                "List the profiles of the config, then those of ADBC, with their secrets hidden.",
                """
                pintail profiles
                ADBC_PROFILE_PATH=./profiles pintail profiles --vertical""");
        ProfileFlags.declareConfigPath(spec);
        OutputFlags.declare(spec);
    }

    @Override
    public ExitCode run(ParseResult parsed) throws CommandFailure, ConfigException, IOException {
        Listing listing = new Listing("name", "driver", "options", "origin", "problem");
        Config config = ProfileFlags.config(parsed, console);
        Map<String, Profile> own = config.profiles();
        for (Profile profile : own.values()) {
            ProfileValues values = new ProfileValues(profile, adapters, config.surroundings(), note -> {});
            String options = profile.settings().stream()
                    .filter(setting -> !setting.key().equals(ProfileKey.ADAPTER.key()))
                    .map(setting -> setting.key() + "=" + setting.shown(adapters))
                    .collect(Collectors.joining(", "));
            String problem = values.problems().stream()
                    .map(one -> Secrets.NONE.redact(one.getMessage()))
                    .findFirst()
                    .orElse(null);
            listing.add(
                    profile.name(),
                    values.adapterIfKnown().map(Adapter::name).orElse(null),
                    options,
                    profile.origin().place(),
                    problem);
        }
        for (InstalledProfile profile : AdbcProfiles.all(config.surroundings(), console::note)) {
            String options = profile.options().entrySet().stream()
                    .map(option -> option.getKey() + "=" + option.getValue())
                    .collect(Collectors.joining(", "));
            String problem = own.containsKey(profile.name())
                    ? "the config's profile of this name comes first"
                    : profile.problem();
            listing.add(profile.name(), profile.driver(), options, profile.origin(), problem);
        }
        return listing.print(parsed, console, List.of());
    }
}
