package dev.pintail.cli.command;

import dev.pintail.cli.console.Console;
import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Origin;
import dev.pintail.core.config.ProfileKey;
import dev.pintail.core.config.ProfileValues;
import dev.pintail.core.config.Setting;
import dev.pintail.core.config.ValueForm;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.Compression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Turns a profile's keys into the flags that they stand for, so that a command reads both in one way. */
public final class ProfileFlags {
    public static final String PROFILE = "--profile";
    public static final String CONFIG_PATH = "--config-path";

    /** Which keys a command heeds besides those of the connection. */
    public enum Heed {
        /** It reads no profile. */
        NOTHING,
        CONNECTION,
        PRINTING,
        QUERY,
        IDE
    }

    private static final List<String> FORMATS =
            List.of("--format", "--csv", "--json", "--jsonl", "--markdown", "--vertical");
    private static final List<String> SCRIPTS = List.of("--command", "--file");

    private final Heed heed;
    private final Map<String, Origin> origins = new HashMap<>();

    ProfileFlags(Heed heed) {
        this.heed = heed;
    }

    public static void declareConfigPath(CommandSpec spec) {
        spec.addOption(Flags.value("FILE", "A config file that comes before all others.", CONFIG_PATH));
    }

    /** The config files, with the one that {@code --config-path} names. */
    public static Config config(ParseResult parsed, Console console) throws ConfigException {
        return Config.find(
                console.surroundings(), Flags.text(parsed, CONFIG_PATH).orElse(null));
    }

    /** Where the flag's value is written, if it was not typed. */
    Optional<Origin> origin(String flag) {
        return Optional.ofNullable(origins.get(flag));
    }

    /** The arguments for the keys whose flags the command has, and that were not typed. */
    List<String> arguments(ProfileValues profile, CommandSpec spec, Map<String, String> typed) throws ConfigException {
        List<String> arguments = new ArrayList<>();
        for (Setting setting : profile.profile().settings()) {
            ProfileKey key = ProfileKey.named(setting.key()).orElse(null);
            if (key == null
                    || !heeds(key)
                    || !spec.optionsMap().containsKey(key.flag())
                    || isOverridden(key.flag(), typed)) {
                continue;
            }
            origins.put(key.flag(), setting.origin());
            for (String value : profile.all(key)) {
                if (key.form() != ValueForm.SWITCH) {
                    Collections.addAll(arguments, key.flag(), value);
                } else if (Boolean.parseBoolean(value)) {
                    arguments.add(key.flag());
                }
            }
        }
        return arguments;
    }

    private boolean heeds(ProfileKey key) {
        return switch (key.use()) {
            case CONNECTION -> key == ProfileKey.NO_PROMPT;
            case PRINTING -> heed == Heed.PRINTING || heed == Heed.QUERY;
            case QUERY -> heed == Heed.QUERY;
            case IDE_AND_QUERY -> heed == Heed.QUERY || heed == Heed.IDE;
            case IDE, IGNORED -> heed == Heed.IDE;
        };
    }

    /** One typed format replaces every key that chooses one, and so does a file whose extension says the format. */
    private static boolean isOverridden(String flag, Map<String, String> typed) {
        if (FORMATS.contains(flag)) {
            return !Collections.disjoint(FORMATS, typed.keySet())
                    || Format.ofFileName(Compression.plainName(typed.getOrDefault("--output", "")))
                            .isPresent();
        }
        return SCRIPTS.contains(flag) ? !Collections.disjoint(SCRIPTS, typed.keySet()) : typed.containsKey(flag);
    }
}
