package dev.pintail.spi;

import java.util.Objects;

/** The {@code ~} that a shell leaves alone, as in {@code duckdb:~/x.db}. Path options arrive with it expanded. */
public final class HomeFolder {
    private HomeFolder() {}

    /** The path with a leading {@code ~} replaced by the user's home folder. {@code ~name} stays as it is. */
    public static String expand(String path) {
        if (!path.equals("~") && !path.startsWith("~/")) {
            return path;
        }
        return Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")) + path.substring(1);
    }
}
