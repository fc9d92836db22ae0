package dev.pintail.adbc.metadata;

import java.util.Map;
import org.apache.arrow.adbc.core.AdbcInfoCode;
import org.jspecify.annotations.Nullable;

/**
 * What a driver tells of itself and its database. A getter returns null for what it did not tell.
 *
 * @param values by info code: String, Boolean, Long, Integer, a List of String, or a Map from Integer to a List of Integer
 */
public record Info(Map<Integer, Object> values) {
    /** Copies the map. */
    public Info {
        values = Map.copyOf(values);
    }

    /** The value of a standard info code. */
    public @Nullable Object get(AdbcInfoCode code) {
        return values.get(code.getValue());
    }

    /** The database product, such as {@code PostgreSQL}. */
    public @Nullable String vendorName() {
        return text(AdbcInfoCode.VENDOR_NAME);
    }

    /** The database's version, in its own spelling. */
    public @Nullable String vendorVersion() {
        return text(AdbcInfoCode.VENDOR_VERSION);
    }

    /** What the driver calls itself. */
    public @Nullable String driverName() {
        return text(AdbcInfoCode.DRIVER_NAME);
    }

    /** The driver's own version, not that of the ADBC API. */
    public @Nullable String driverVersion() {
        return text(AdbcInfoCode.DRIVER_VERSION);
    }

    private @Nullable String text(AdbcInfoCode code) {
        return get(code) instanceof String text ? text : null;
    }
}
