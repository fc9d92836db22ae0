package dev.pintail.adbc.internal.search;

import dev.pintail.adbc.NativeDriver;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.jspecify.annotations.Nullable;

/** One search for a driver, and its trail. */
final class Lookup {
    /** What Python packages and libraries put before a driver's name. */
    static final String PREFIX = "adbc_driver_";

    final String name;
    private final @Nullable String entrypoint;
    private final List<String> trail = new ArrayList<>();
    private final List<String> brokenManifests = new ArrayList<>();

    Lookup(String name, @Nullable String entrypoint) {
        this.name = name;
        this.entrypoint = entrypoint;
    }

    static String withoutPrefix(String name) {
        return name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name;
    }

    void note(String place) {
        trail.add(place);
    }

    /** Null if it does not load. */
    @Nullable
    FoundDriver loadLibrary(String library, String source) throws AdbcException {
        return load(library, entrypoint, source);
    }

    /** Null if it has no library for this platform or that does not load. The caller's entrypoint beats its own. */
    @Nullable
    FoundDriver load(Manifest manifest) throws AdbcException {
        String library = manifest.library();
        if (library == null) {
            note(manifest.origin() + ": " + manifest.absence());
            return null;
        }
        FoundDriver driver = load(library, entrypoint == null ? manifest.entrypoint() : entrypoint, manifest.origin());
        if (driver == null) {
            brokenManifests.add(trail.get(trail.size() - 1));
        }
        return driver;
    }

    private @Nullable FoundDriver load(String library, @Nullable String symbol, String source) throws AdbcException {
        try {
            return NativeDriver.load(library, symbol)::open;
        } catch (AdbcException e) {
            if (e.getStatus() != AdbcStatusCode.NOT_FOUND) {
                throw e;
            }
            note(source + ": " + e.getMessage());
            return null;
        }
    }

    /** The manifests met so far whose library did not load, each with the reason. */
    List<String> brokenManifests() {
        return brokenManifests;
    }

    AdbcException notFound() {
        return TomlFile.notFound(
                "cannot load the ADBC driver '" + name + "'; searched:\n  " + String.join("\n  ", trail));
    }
}
