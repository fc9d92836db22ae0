package dev.pintail.core.plugin;

import dev.pintail.core.files.UserFolders;
import dev.pintail.spi.HomeFolder;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What shares one class loader: a jar, or a folder of jars inside a plug-in folder.
 *
 * @param problem why the place cannot be read, if so
 */
public record Plugin(Path origin, List<Path> jars, @Nullable String problem) {
    static final String PATH_VARIABLE = "PINTAIL_PLUGIN_PATH";

    /** The plug-ins on the path and then those in the config directory, by name within a folder. None is opened. */
    public static List<Plugin> findAll(Map<String, String> environment) {
        List<Plugin> found = new ArrayList<>();
        for (String entry : environment.getOrDefault(PATH_VARIABLE, "").split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                add(Path.of(HomeFolder.expand(entry)).toAbsolutePath().normalize(), found);
            }
        }
        Path standard = UserFolders.config(environment).resolve("plugins");
        if (standard.toFile().exists()) {
            add(standard, found);
        }
        Set<Path> origins = new LinkedHashSet<>();
        List<Plugin> distinct = new ArrayList<>();
        for (Plugin plugin : found) {
            if (origins.add(plugin.origin)) {
                distinct.add(plugin);
            }
        }
        return distinct;
    }

    private static void add(Path place, List<Plugin> found) {
        File file = place.toFile();
        if (file.isFile()) {
            found.add(new Plugin(place, List.of(place), null));
        } else if (!file.exists() || !file.canRead()) {
            found.add(new Plugin(place, List.of(), file.exists() ? "permission denied" : "no such file or folder"));
        }
        for (File child : children(file)) {
            List<Path> jars = isJar(child)
                    ? List.of(child.toPath())
                    : children(child).stream()
                            .filter(Plugin::isJar)
                            .map(File::toPath)
                            .toList();
            if (!jars.isEmpty()) {
                found.add(new Plugin(child.toPath(), jars, null));
            }
        }
    }

    private static List<File> children(File folder) {
        File[] files = folder.listFiles();
        return files == null
                ? List.of()
                : Arrays.stream(files)
                        .filter(file -> !file.getName().startsWith("."))
                        .sorted()
                        .toList();
    }

    private static boolean isJar(File file) {
        return file.getName().toLowerCase(Locale.ROOT).endsWith(".jar") && !file.isDirectory();
    }
}
