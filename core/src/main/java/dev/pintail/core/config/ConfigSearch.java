package dev.pintail.core.config;

import dev.pintail.core.files.UserFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the config files, best first. In each place Harlequin's files count only if Pintail has none there. */
record ConfigSearch(Surroundings surroundings) {
    static final String VARIABLE = "PINTAIL_CONFIG_PATH";

    private static final String HARLEQUINS_VARIABLE = "HARLEQUIN_CONFIG_PATH";
    private static final String FILE_NAME = "pintail.toml";

    /** The file that {@code --config-path} or else a variable names. It need not exist. */
    Optional<Path> named(@Nullable String flag) throws ConfigException {
        String name = flag;
        for (String variable : List.of(VARIABLE, HARLEQUINS_VARIABLE)) {
            String value = surroundings.environment().getOrDefault(variable, "");
            name = name == null && !value.isEmpty() ? value : name;
        }
        try {
            return name == null
                    ? Optional.empty()
                    : Optional.of(surroundings.resolve(name).normalize());
        } catch (InvalidPathException e) {
            throw new ConfigException(null, "the config path is not a valid file name");
        }
    }

    /** The file for what is new, where no other is named. */
    Path usersFile() {
        Path folder = UserFolders.config(surroundings.environment());
        for (ConfigFile file : filesOf(ConfigFile.PINTAIL, folder, "config.toml", false)) {
            return file.path();
        }
        return folder.resolve(FILE_NAME);
    }

    /** The files that exist, after the named one, which is taken on trust. */
    List<ConfigFile> files(@Nullable Path named) {
        List<ConfigFile> files = new ArrayList<>();
        if (named != null) {
            files.add(asNamed(named));
        }
        Path working = surroundings.folder();
        if (working == null) {
            return files;
        }
        Path user = UserFolders.config(surroundings.environment());
        Path home = UserFolders.home(surroundings.environment());
        List<ConfigFile> found = new ArrayList<>(inPlace(working, true));
        if (!found.isEmpty() && (isSame(working, home) || isSame(working, user) || isSame(working, harlequins(user)))) {
            found = new ArrayList<>(inPlace(working, false));
        }
        found.addAll(inPlace(user, false));
        found.addAll(inPlace(home, false));
        for (ConfigFile file : found) {
            boolean listed = false;
            for (ConfigFile earlier : files) {
                listed |= isSame(earlier.path(), file.path());
            }
            if (!listed) {
                files.add(file);
            }
        }
        return files;
    }

    static ConfigFile asNamed(Path path) {
        ConfigFile pintails = new ConfigFile(path, ConfigFile.PINTAIL, false);
        ConfigFile harlequins = new ConfigFile(path, ConfigFile.HARLEQUIN, false);
        boolean theirs = pintails.section().isEmpty()
                ? String.valueOf(path.getFileName()).endsWith("harlequin.toml")
                : !pintails.mayHoldConfig() && harlequins.mayHoldConfig();
        return theirs ? harlequins : pintails;
    }

    /** The file of Pintail's that takes the place of one of Harlequin's. */
    Path successorOf(ConfigFile file) {
        Path user = UserFolders.config(surroundings.environment());
        return file.path().startsWith(harlequins(user))
                ? user.resolve(FILE_NAME)
                : file.path().resolveSibling(FILE_NAME);
    }

    private List<ConfigFile> inPlace(Path folder, boolean merelyFound) {
        boolean user = folder.equals(UserFolders.config(surroundings.environment()));
        String third = user ? "config.toml" : ConfigFile.PYPROJECT;
        List<ConfigFile> own = filesOf(ConfigFile.PINTAIL, folder, third, merelyFound);
        return own.isEmpty()
                ? filesOf(ConfigFile.HARLEQUIN, user ? harlequins(folder) : folder, third, merelyFound)
                : own;
    }

    private static Path harlequins(Path userFolder) {
        return userFolder.resolveSibling(ConfigFile.HARLEQUIN);
    }

    private static List<ConfigFile> filesOf(String program, Path folder, String third, boolean merelyFound) {
        List<ConfigFile> files = new ArrayList<>();
        for (String name : List.of(program + ".toml", "." + program + ".toml", third)) {
            ConfigFile file = new ConfigFile(folder.resolve(name), program, merelyFound);
            if (file.path().toFile().isFile() && file.mayHoldConfig()) {
                files.add(file);
            }
        }
        return files;
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }
}
