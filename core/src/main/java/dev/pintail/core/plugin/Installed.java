package dev.pintail.core.plugin;

import dev.pintail.spi.Adapter;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code pintail adapters}.
 *
 * @param name the adapter's name, or failing that its class's or its file's
 * @param adapter null if there is none that can be used
 */
public record Installed(
        String name,
        @Nullable String version,
        Kind kind,
        String origin,
        @Nullable Adapter adapter,
        @Nullable String problem) {
    /** Where it comes from, or what a jar without an adapter is. */
    public enum Kind {
        BUNDLED,
        PLUG_IN,
        JDBC_DRIVER,
        LIBRARY
    }

    /** The same, out of use for this reason. */
    public Installed broken(String reason) {
        return new Installed(name, version, kind, origin, null, reason);
    }
}
