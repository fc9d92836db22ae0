package dev.pintail.core.config;

import dev.pintail.core.files.Fingerprint;
import dev.pintail.core.files.UserFolders;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The files in working directories that the user has vouched for: a line for each in {@code trusted} in the config
 * directory, with the SHA-256 of its text and its path. A change to the file ends the trust.
 */
public record Trust(Surroundings surroundings) {
    private static final String HEADER = "# Pintail's trusted config files, version 1";

    boolean covers(ConfigFile file) throws ConfigException {
        return !file.merelyFound() || lines().contains(line(file));
    }

    public void grant(ConfigFile file) throws ConfigException {
        List<String> lines = new ArrayList<>(lines());
        lines.removeIf(line -> line.equals(HEADER) || line.endsWith("  " + file.path()));
        lines.add(0, HEADER);
        lines.add(line(file));
        ConfigEdit.write(list(), (String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private Path list() {
        return UserFolders.config(surroundings.environment()).resolve("trusted");
    }

    private List<String> lines() throws ConfigException {
        return Files.exists(list())
                ? ConfigSearch.asNamed(list()).text().lines().toList()
                : List.of();
    }

    private static String line(ConfigFile file) throws ConfigException {
        return Fingerprint.of(file.text()) + "  " + file.path();
    }
}
