package dev.pintail.adbc;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A profile as it may be shown to anyone: variables are not substituted, and secrets are replaced by asterisks.
 *
 * @param origin the file, or what its provider says
 * @param problem why its name does not lead to it or it cannot be used, or null
 */
public record InstalledProfile(
        String name,
        String origin,
        @Nullable String driver,
        Map<String, String> options,
        @Nullable String problem) {
    /** Copies the options. */
    public InstalledProfile {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }
}
