package dev.pintail.adbc;

import dev.pintail.adbc.internal.options.Secrets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A connection profile, ready to use. Its options hold secrets, which {@link #toString} hides.
 *
 * @param origin where it came from, for messages
 * @param driver anything that the option {@code driver} accepts, or null
 * @param options database options, each a String, Boolean, Long, Double or byte[]
 */
public record Profile(String origin, @Nullable String driver, Map<String, Object> options) {
    /** Copies the options. */
    public Profile {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    @Override
    public String toString() {
        return "Profile[origin=" + origin + ", driver=" + Secrets.hide(String.valueOf(driver)) + ", options="
                + Secrets.hide(options) + "]";
    }
}
