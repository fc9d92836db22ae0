package dev.pintail.core.files;

import java.nio.file.Path;
import java.util.Map;

/** The user's folders, which need not exist. A relative XDG variable is ignored, as its specification asks. */
public final class UserFolders {
    private UserFolders() {}

    public static Path home(Map<String, String> environment) {
        Path home = Path.of(environment.getOrDefault("HOME", ""));
        return home.isAbsolute() ? home : Path.of(System.getProperty("user.home"));
    }

    /** Pintail's config and plug-ins. */
    public static Path config(Map<String, String> environment) {
        return find(environment, "XDG_CONFIG_HOME", ".config/pintail", "pintail");
    }

    /** Pintail's tabs, history and log. */
    public static Path state(Map<String, String> environment) {
        return find(environment, "XDG_STATE_HOME", ".local/state/pintail", "pintail/state");
    }

    /** {@code inAppData} is for macOS and Windows, which have one folder for everything that programs keep. */
    private static Path find(Map<String, String> environment, String variable, String inHome, String inAppData) {
        Path xdg = Path.of(environment.getOrDefault(variable, ""));
        if (xdg.isAbsolute()) {
            return xdg.resolve("pintail");
        }
        String os = System.getProperty("os.name", "");
        String appData = os.startsWith("Mac")
                ? "Library/Application Support"
                : os.startsWith("Windows") ? "AppData/Local" : null;
        return appData == null
                ? home(environment).resolve(inHome)
                : home(environment).resolve(appData).resolve(inAppData);
    }
}
