package dev.pintail.spi.internal;

import java.util.List;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.util.AutoCloseables;

/** ADBC's interfaces close with any exception; this narrows it to the driver's own. */
public record DriverResources(List<? extends AutoCloseable> inClosingOrder) implements AutoCloseable {
    /** Closes all of them, even if one fails. */
    @Override
    public void close() throws AdbcException {
        try {
            AutoCloseables.close(inClosingOrder);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw driverFailure(e);
        }
    }

    static AdbcException driverFailure(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof AdbcException fromDriver) {
                return fromDriver;
            }
        }
        return AdbcException.io(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    }
}
