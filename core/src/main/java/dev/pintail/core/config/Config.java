package dev.pintail.core.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The config files as one. The best file that has a profile or a keymap supplies all of it, and a file is read only when
 * the better ones have no answer. Any thread.
 */
public final class Config {
    private final Surroundings surroundings;
    private final @Nullable Path named;
    private final List<ConfigFile> files;
    private final List<Contents> read = new ArrayList<>();

    private Config(Surroundings surroundings, @Nullable Path named, boolean exists) {
        this.surroundings = surroundings;
        this.named = named;
        this.files = new ConfigSearch(surroundings).files(exists ? named : null);
    }

    /** Looks for the files. One that {@code --config-path} or its variable names must exist. */
    public static Config find(Surroundings surroundings, @Nullable String configPath) throws ConfigException {
        Config config = findToWrite(surroundings, configPath);
        if (config.named != null && !Files.exists(config.named)) {
            throw new ConfigException(new Origin(config.named, 0, ""), "no such config file");
        }
        return config;
    }

    /** Like {@link #find}, but a named file may be one to create. */
    public static Config findToWrite(Surroundings surroundings, @Nullable String configPath) throws ConfigException {
        Path named = new ConfigSearch(surroundings).named(configPath).orElse(null);
        return new Config(surroundings, named, named != null && Files.exists(named));
    }

    /** The files as they are now. */
    public Config again() {
        return new Config(surroundings, named, named != null && Files.exists(named));
    }

    public Surroundings surroundings() {
        return surroundings;
    }

    public Optional<Path> named() {
        return Optional.ofNullable(named);
    }

    /** Best first. */
    public List<ConfigFile> files() {
        return List.copyOf(files);
    }

    /** What each file says, faulty or not, best first. */
    public List<Contents> contents() {
        List<Contents> all = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            all.add(at(i));
        }
        return all;
    }

    private synchronized Contents at(int rank) {
        while (read.size() <= rank) {
            read.add(ConfigReader.read(files.get(read.size())));
        }
        return read.get(rank);
    }

    public Optional<Profile> profile(String name) throws ConfigException {
        for (int i = 0; i < files.size(); i++) {
            Profile profile = at(i).whole().profiles.get(name);
            if (profile != null) {
                return Optional.of(profile);
            }
        }
        return Optional.empty();
    }

    /** The best {@code default_profile}, which may name nothing. */
    public Optional<Setting> defaultSetting() throws ConfigException {
        for (int i = 0; i < files.size(); i++) {
            Setting setting = at(i).whole().defaultProfile;
            if (setting != null) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }

    public Optional<Profile> defaultProfile() throws ConfigException {
        Setting setting = defaultSetting().orElse(null);
        String name = setting == null
                ? ""
                : Variables.substitute(
                        setting.value().toString(), setting.origin(), surroundings.environment(), note -> {});
        if (setting == null || name.isEmpty() || name.equals(Profile.NONE)) {
            return Optional.empty();
        }
        Optional<Profile> profile = profile(name);
        if (profile.isEmpty()) {
            throw new ConfigException(
                    setting.origin(),
                    "there is no profile named '" + name + "'"
                            + Spelling.suggest(name, profiles().keySet(), ""));
        }
        return profile;
    }

    public Map<String, Profile> profiles() throws ConfigException {
        Map<String, Profile> all = new LinkedHashMap<>();
        for (Contents contents : contents()) {
            contents.whole().profiles.forEach(all::putIfAbsent);
        }
        return all;
    }

    public Map<String, UserKeymap> keymaps() throws ConfigException {
        Map<String, UserKeymap> all = new LinkedHashMap<>();
        for (Contents contents : contents()) {
            contents.whole().keymaps.forEach(all::putIfAbsent);
        }
        return all;
    }
}
