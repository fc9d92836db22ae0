package dev.pintail.core.config;

import dev.pintail.core.files.PrivateFiles;
import dev.pintail.data.output.OutputException;
import dev.pintail.data.output.OutputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * A change to one config file. Its comments, layout and line ends stay, and it is replaced whole or not at all. Harlequin's
 * files are changed only if named: otherwise a {@code pintail.toml} takes their place, and starts with what they say.
 */
public final class ConfigEdit {
    private final Config config;
    private final ConfigFile file;
    private final List<Path> copied = new ArrayList<>();
    private final TomlParseResult toml;
    private final boolean trusted;

    private ConfigEdit(Config config, Path path) throws ConfigException {
        this.config = config;
        List<ConfigFile> sources = new ArrayList<>();
        ConfigSearch search = new ConfigSearch(config.surroundings());
        for (ConfigFile other : config.files()) {
            boolean succeeded = other.isHarlequins()
                    && !config.named().equals(Optional.of(other.path()))
                    && search.successorOf(other).equals(path);
            if (other.path().equals(path) || succeeded) {
                sources.add(other);
            }
        }
        if (sources.isEmpty() && Files.exists(path)) {
            sources.add(ConfigSearch.asNamed(path));
        }
        boolean found = false;
        boolean vouched = true;
        for (ConfigFile source : sources) {
            found |= source.merelyFound();
            vouched &= new Trust(config.surroundings()).covers(source);
            if (!source.path().equals(path)) {
                copied.add(source.path());
            }
        }
        this.trusted = found && vouched;
        this.file = new ConfigFile(path, ConfigSearch.asNamed(path).program(), found);
        boolean sameLayout = !sources.isEmpty() && sources.get(0).section().equals(file.section());
        this.toml = ConfigReader.parse(file, sameLayout ? sources.remove(0).text() : "");
        for (ConfigFile source : sources) {
            adopt(source);
        }
    }

    /**
     * Opens the file that {@code --config-path} names, or else the one that has what is to be changed, or else the
     * user's own.
     */
    public static ConfigEdit of(Config config, Optional<ConfigFile> holder) throws ConfigException {
        ConfigSearch search = new ConfigSearch(config.surroundings());
        Path path = config.named()
                .or(() -> holder.map(file -> file.isHarlequins() ? search.successorOf(file) : file.path()))
                .orElseGet(search::usersFile);
        return new ConfigEdit(config, path);
    }

    /** Adds what a file of lower rank says and this one does not. */
    private void adopt(ConfigFile source) throws ConfigException {
        TomlTable whole = ConfigReader.parse(source, source.text());
        TomlTable theirs = source.section().isEmpty() ? whole : whole.getTableOrEmpty(source.section());
        for (String key : theirs.keySet()) {
            Object value = Objects.requireNonNull(theirs.get(List.of(key)));
            if (value instanceof TomlTable named) {
                for (String name : named.keySet()) {
                    if (!toml.contains(path(key, name))) {
                        toml.set(path(key, name), named.get(List.of(name)));
                    }
                }
            } else if (!toml.contains(path(key))) {
                toml.set(path(key), value);
            }
        }
    }

    private List<String> path(String... keys) {
        List<String> path = new ArrayList<>(file.section());
        path.addAll(List.of(keys));
        return path;
    }

    public Path file() {
        return file.path();
    }

    /** A sentence on those of Harlequin's files that the new file repeats, if there are any. */
    public Optional<String> takeover() {
        return copied.isEmpty()
                ? Optional.empty()
                : Optional.of("It starts as a copy of "
                        + copied.stream().map(Path::toString).collect(Collectors.joining(" and "))
                        + ", which Pintail no longer reads.");
    }

    /** Sets these keys, each to a string, a long, a boolean or a list of strings, and keeps the profile's others. */
    public void setProfile(String name, Map<String, Object> values) throws ConfigException {
        contents();
        put(name, values);
    }

    private void put(String name, Map<String, Object> values) {
        MutableTomlTable profile = toml.getOrCreateTable(path(Contents.PROFILES, name));
        values.forEach((key, value) -> {
            String written = profile.keySet().stream()
                    .filter(other -> Setting.keyOf(other).equals(key))
                    .findFirst()
                    .orElse(key);
            profile.set(List.of(written), value instanceof List<?> list ? MutableTomlArray.copyOf(list) : value);
        });
    }

    public void removeKey(String profile, String key) {
        for (String written : List.copyOf(
                toml.getTableOrEmpty(path(Contents.PROFILES, profile)).keySet())) {
            if (Setting.keyOf(written).equals(key)) {
                toml.remove(path(Contents.PROFILES, profile, written));
            }
        }
    }

    /** Copies a profile from the file that has it, unless this one has its own, so that a change keeps its other keys. */
    public void bring(Profile profile) throws ConfigException {
        if (!toml.contains(path(Contents.PROFILES, profile.name()))) {
            if (!new Trust(config.surroundings()).covers(profile.file())) {
                throw new ConfigException(
                        profile.origin(),
                        "is in a file that was found in the working directory, and is not copied to " + file.path());
            }
            Map<String, Object> values = new LinkedHashMap<>();
            profile.settings().forEach(setting -> values.put(setting.key(), setting.value()));
            put(profile.name(), values);
        }
    }

    public void setDefaultProfile(String name) {
        toml.set(path(Contents.DEFAULT_PROFILE), name);
    }

    /** Makes each entry the keymap's only one for its action, and drops those of any other action in {@code changed}. */
    public void setBindings(String keymap, Set<String> changed, List<UserKeymap.Entry> entries) throws ConfigException {
        contents();
        MutableTomlArray array = toml.getOrCreateArray(path(Contents.KEYMAPS, keymap));
        for (int i = array.size() - 1; i >= 0; i--) {
            String action = array.getTable(i).getString(Contents.ACTION, () -> "");
            if (changed.contains(action)
                    && entries.stream().noneMatch(entry -> entry.action().equals(action))) {
                array.remove(i);
            }
        }
        for (UserKeymap.Entry entry : entries) {
            MutableTomlTable table = null;
            for (int i = array.size() - 1; i >= 0; i--) {
                if (!entry.action().equals(array.getTable(i).get(Contents.ACTION))) {
                    continue;
                }
                if (table == null) {
                    table = array.getTable(i);
                } else {
                    array.remove(i);
                }
            }
            if (table == null) {
                array.add(MutableTomlTable.create());
                table = array.getTable(array.size() - 1);
            }
            table.set(Contents.KEYS, entry.keys());
            table.set(Contents.ACTION, entry.action());
            if (entry.display().isEmpty()) {
                table.remove(Contents.KEY_DISPLAY);
            } else {
                table.set(Contents.KEY_DISPLAY, entry.display());
            }
        }
    }

    /** What the file would say if it were saved now. */
    public Contents contents() throws ConfigException {
        return ConfigReader.read(file, toml.toToml()).whole();
    }

    /** A file that was trusted stays so. */
    public void save() throws ConfigException {
        contents();
        String text = toml.toToml();
        write(file.path(), Files.exists(file.path()) ? file.encode(text) : text.getBytes(StandardCharsets.UTF_8));
        if (trusted) {
            new Trust(config.surroundings()).grant(file);
        }
    }

    /** A new file is its owner's alone, since it may come to hold passwords. */
    static void write(Path path, byte[] bytes) throws ConfigException {
        try {
            Path folder = path.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            boolean fresh = !Files.exists(path);
            try (OutputFile out = OutputFile.create(path)) {
                out.stream().write(bytes);
                Path draft = out.finish().orElse(null);
                if (fresh && draft != null) {
                    PrivateFiles.restrict(draft);
                }
                out.commit();
            }
        } catch (IOException e) {
            throw new ConfigException(
                    null,
                    e instanceof OutputException
                            ? String.valueOf(e.getMessage())
                            : "cannot write " + path + ": " + OutputException.reason(e));
        }
    }
}
