package dev.pintail.core.config;

import java.nio.file.Path;
import java.util.Map;

/** The user's Pintail config directory, which need not exist. */
public final class ConfigFolder {
    private ConfigFolder() {}

    /** A relative {@code XDG_CONFIG_HOME} is ignored, as its specification asks. */
    public static Path of(Map<String, String> environment) {
        Path xdg = Path.of(environment.getOrDefault("XDG_CONFIG_HOME", ""));
        if (xdg.isAbsolute()) {
            return xdg.resolve("pintail");
        }
        String os = System.getProperty("os.name", "");
        String below = os.startsWith("Mac")
                ? "Library/Application Support"
                : os.startsWith("Windows") ? "AppData/Local" : ".config";
        return home(environment).resolve(below).resolve("pintail");
    }

    static Path home(Map<String, String> environment) {
        Path home = Path.of(environment.getOrDefault("HOME", ""));
        return home.isAbsolute() ? home : Path.of(System.getProperty("user.home"));
    }
}
