package dev.pintail.core.config;

import dev.pintail.core.files.UserFolders;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What decides which config files are read, and what their variables stand for.
 *
 * @param folder the working directory; absent where no file is to be looked for
 */
public record Surroundings(
        Map<String, String> environment, @Nullable Path folder) {
    /** No variables, and no files but one that is named. */
    public static final Surroundings NONE = new Surroundings(Map.of(), null);

    public static Surroundings system() {
        return new Surroundings(System.getenv(), Path.of("").toAbsolutePath());
    }

    /** The absolute form of a path that the user wrote, with a leading {@code ~} expanded. */
    public Path resolve(String path) {
        return folder == null ? Path.of(expand(path)).toAbsolutePath() : folder.resolve(expand(path));
    }

    /** The text with the home folder for a leading {@code ~}. */
    public String expand(String text) {
        return text.equals("~") || text.startsWith("~/") ? UserFolders.home(environment) + text.substring(1) : text;
    }

    /** The variables may hold secrets. */
    @Override
    public String toString() {
        return "surroundings in " + folder;
    }
}
