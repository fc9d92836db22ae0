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
    public Info {
        values = Map.copyOf(values);
    }

    public @Nullable Object get(AdbcInfoCode code) {
        return values.get(code.getValue());
    }

    public @Nullable String vendorName() {
        return text(AdbcInfoCode.VENDOR_NAME);
    }

    public @Nullable String vendorVersion() {
        return text(AdbcInfoCode.VENDOR_VERSION);
    }

    public @Nullable String driverName() {
        return text(AdbcInfoCode.DRIVER_NAME);
    }

    public @Nullable String driverVersion() {
        return text(AdbcInfoCode.DRIVER_VERSION);
    }

    private @Nullable String text(AdbcInfoCode code) {
        return get(code) instanceof String text ? text : null;
    }
}
