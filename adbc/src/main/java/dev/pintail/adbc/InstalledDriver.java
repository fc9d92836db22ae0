package dev.pintail.adbc;

import org.jspecify.annotations.Nullable;

/**
 * A driver that a search can see. Listing it loads no library.
 *
 * @param name what selects it
 * @param title the manifest's descriptive name
 * @param origin the manifest, registry key, package directory or provider class
 * @param library the C library, or null for a Java driver or a manifest that names none for this platform
 * @param problem why its name does not lead to it, or null if nothing is known to be wrong
 */
public record InstalledDriver(
        String name,
        @Nullable String title,
        @Nullable String version,
        Kind kind,
        String origin,
        @Nullable String library,
        @Nullable String problem) {

    /** How a driver is installed. */
    public enum Kind {
        /** A TOML manifest in one of the searched directories. */
        MANIFEST,
        /** A key in the Windows registry. */
        REGISTRY,
        /** A provider that the application gave to {@link DriverManager.Builder#bundle}. */
        BUNDLED,
        /** A {@link DriverProvider} on the class path. */
        CLASS_PATH,
        /** The library inside a Python package of the active environment. */
        PYTHON_PACKAGE
    }
}
