package dev.pintail.adbc.internal.options;

import dev.pintail.adbc.Profile;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** The options of one call to open, split into the manager's and the driver's. */
public final class Request {
    private static final String PROFILE_SCHEME = "profile://";
    private static final String URI = "uri";

    private final Map<String, Object> driverOptions;
    private final @Nullable String entrypoint;
    private final @Nullable String profileName;
    private final String manifestPath;
    private final String profilePath;
    private @Nullable String driver;

    public Request(Map<String, Object> options) throws AdbcException {
        driverOptions = new LinkedHashMap<>(options);
        entrypoint = take(driverOptions, "entrypoint");
        manifestPath = Objects.requireNonNullElse(take(driverOptions, "additional_manifest_search_path_list"), "");
        profilePath = Objects.requireNonNullElse(take(driverOptions, "additional_profile_search_path_list"), "");
        driver = take(driverOptions, "driver");
        String named = take(driverOptions, "profile");
        String inDriver = profileIn(driver);
        String inUri = profileIn(driverOptions.get(URI));
        if (Stream.of(named, inDriver, inUri).filter(Objects::nonNull).count() > 1) {
            throw AdbcException.invalidArgument(
                    "only one of the options 'profile', 'driver' and 'uri' may name a profile");
        }
        if (inDriver != null) {
            driver = null;
        } else if (inUri != null) {
            driverOptions.remove(URI);
        }
        profileName = named != null ? named : inDriver != null ? inDriver : inUri;
    }

    /** An empty value counts as none. */
    private static @Nullable String take(Map<String, Object> options, String key) throws AdbcException {
        Object value = options.remove(key);
        if (value != null && !(value instanceof String || value instanceof Path)) {
            throw AdbcException.invalidArgument("the option '" + key + "' must be text");
        }
        return value == null || value.toString().isEmpty() ? null : value.toString();
    }

    private static @Nullable String profileIn(@Nullable Object value) {
        return value instanceof String text && text.startsWith(PROFILE_SCHEME)
                ? text.substring(PROFILE_SCHEME.length())
                : null;
    }

    /** Fills in what the application left unset. */
    public void apply(Profile profile) throws AdbcException {
        String wanted = profile.driver();
        if (driver != null && wanted != null && !driver.equals(wanted)) {
            throw AdbcException.invalidArgument(profile.origin() + ": 'driver' is '" + Secrets.hide(wanted)
                    + "', but the driver '" + Secrets.hide(driver) + "' was asked for");
        }
        driver = driver == null ? wanted : driver;
        profile.options().forEach(driverOptions::putIfAbsent);
        if (profileIn(driver == null ? driverOptions.get(URI) : driver) != null) {
            throw AdbcException.invalidArgument(
                    profile.origin() + ": '" + (driver == null ? URI : "driver") + "' cannot name another profile");
        }
        if (driver == null && !driverOptions.containsKey(URI)) {
            throw AdbcException.invalidArgument(profile.origin() + ": 'driver' is missing, and no URI selects one");
        }
    }

    /** The driver's name or path. Where that is the front of a URI, the driver's part of the URI becomes its option. */
    public String selectDriver() throws AdbcException {
        String selector = driver == null ? take(driverOptions, URI) : driver;
        if (selector == null) {
            throw AdbcException.invalidArgument("set one of the options 'driver', 'uri' and 'profile'");
        }
        int colon = selector.indexOf(':');
        if (colon < 0 || !isScheme(selector.substring(0, colon)) || isDrivePath(selector)) {
            if (!Secrets.hide(selector).equals(selector)) {
                throw AdbcException.invalidArgument(
                        "'" + Secrets.hide(selector) + "' does not name a driver; set the option 'driver'");
            }
            return selector;
        }
        String rest = selector.substring(colon + 1);
        if (!rest.isEmpty()) {
            driverOptions.put(URI, rest.startsWith("/") ? selector : rest);
        }
        return selector.substring(0, colon);
    }

    private static boolean isScheme(String text) {
        return !text.isEmpty() && text.chars().allMatch(c -> Character.isLetterOrDigit(c) || "+-._".indexOf(c) >= 0);
    }

    private static boolean isDrivePath(String text) {
        return File.separatorChar == '\\' && text.charAt(1) == ':' && !text.startsWith("://", 1);
    }

    public @Nullable String profileName() {
        return profileName;
    }

    public @Nullable String entrypoint() {
        return entrypoint;
    }

    public String manifestPath() {
        return manifestPath;
    }

    public String profilePath() {
        return profilePath;
    }

    public Map<String, Object> driverOptions() {
        return driverOptions;
    }
}
