package dev.pintail.duckdb;

import java.util.Objects;

/** The {@code ~} that a shell leaves alone, as in {@code --init-path=~/x.sql}. */
final class HomeFolder {
    private HomeFolder() {}

    static String expand(String path) {
        if (!path.startsWith("~/")) {
            return path;
        }
        return Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")) + path.substring(1);
    }
}
