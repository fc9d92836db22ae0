package dev.pintail.core.config;

import java.nio.file.Path;

/**
 * Where something is written.
 *
 * @param line from 1; 0 for the file as a whole
 * @param key the dotted key, or empty
 */
public record Origin(Path file, int line, String key) {
    /** Such as {@code /home/ann/pintail.toml:4}. */
    public String place() {
        return file + (line > 0 ? ":" + line : "");
    }

    @Override
    public String toString() {
        return place() + (key.isEmpty() ? "" : ": " + key);
    }
}
