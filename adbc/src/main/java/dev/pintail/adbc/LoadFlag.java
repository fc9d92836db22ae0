package dev.pintail.adbc;

/** Where the manager may look for a driver. All are on by default. Profiles are not affected. */
public enum LoadFlag {
    /** {@code ADBC_DRIVER_PATH}, and the active Python or conda environment. */
    SEARCH_ENV,
    /** The user's configuration directory and, on Windows, the user's registry. */
    SEARCH_USER,
    /** The system's configuration directory or, on Windows, the machine's registry. */
    SEARCH_SYSTEM,
    /** A manifest or library named by a path relative to the working directory. */
    ALLOW_RELATIVE_PATHS
}
