package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.InstalledDriver;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlTable;

/**
 * What a manifest or a registry key says of a driver.
 *
 * @param library null if it has none for this platform, which {@code absence} then explains
 */
record Manifest(
        String origin,
        @Nullable String title,
        @Nullable String version,
        @Nullable String library,
        @Nullable String entrypoint,
        @Nullable String absence) {

    static Manifest read(Path file, String tuple) throws AdbcException {
        TomlTable toml = TomlFile.read(file);
        Object format = toml.get("manifest_version");
        if (format != null && !format.equals(1L)) {
            throw TomlFile.invalid(file, "'manifest_version' must be 1");
        }
        TomlTable driver = toml.get("Driver") instanceof TomlTable table ? table : null;
        Object entrypoint = driver == null ? null : driver.get("entrypoint");
        if (entrypoint != null && !(entrypoint instanceof String)) {
            throw TomlFile.invalid(file, "'Driver.entrypoint' must be a string");
        }
        Object library = driver == null ? null : driver.get("shared");
        String absence = null;
        if (library instanceof TomlTable platforms) {
            library = platforms.get(List.of(tuple));
            if (library == null) {
                absence = "has no library for " + tuple + ", only for " + new TreeSet<>(platforms.keySet());
            }
        }
        if (absence == null && !(library instanceof String path && !path.isEmpty())) {
            throw TomlFile.invalid(file, "'Driver.shared' must be a library's path, or a table of paths by platform");
        }
        return new Manifest(
                file.toString(),
                text(toml.get("name")),
                text(toml.get("version")),
                text(library),
                text(entrypoint),
                absence);
    }

    static Manifest read(Registry registry, String key) throws AdbcException {
        String format = registry.value(key, "manifest_version");
        if (format != null && !format.equals("1")) {
            throw TomlFile.invalid(key, "'manifest_version' must be 1");
        }
        String library = text(registry.value(key, "driver"));
        return new Manifest(
                key,
                registry.value(key, "name"),
                registry.value(key, "version"),
                library,
                text(registry.value(key, "entrypoint")),
                library == null ? "has no value 'driver'" : null);
    }

    private static @Nullable String text(@Nullable Object value) {
        return value instanceof String text && !text.isEmpty() ? text : null;
    }

    InstalledDriver listed(String name, InstalledDriver.Kind kind) {
        boolean missing = library != null && new File(library).isAbsolute() && !new File(library).exists();
        return new InstalledDriver(
                name, title, version, kind, origin, library, missing ? "its library does not exist" : absence);
    }
}
