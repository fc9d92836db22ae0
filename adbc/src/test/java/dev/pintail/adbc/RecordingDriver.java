package dev.pintail.adbc;

import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.drivermanager.AdbcDriverFactory;
import org.apache.arrow.memory.BufferAllocator;

/** A Java driver over DuckDB that keeps the options it was given. It is registered under both services. */
public final class RecordingDriver implements DriverProvider {
    static final AtomicReference<Map<String, Object>> OPTIONS = new AtomicReference<>();

    @Override
    public String name() {
        return "recording";
    }

    @Override
    public AdbcDriver create(BufferAllocator allocator) {
        return options -> {
            OPTIONS.set(options);
            if (options.containsKey("refuse")) {
                throw AdbcException.io("cannot connect with " + options).withCause(new Exception(options.toString()));
            }
            return new AdbcDatabase() {
                private ManagedDatabase opened;

                @Override
                public AdbcConnection connect() throws AdbcException {
                    opened = opened == null ? OnDuckDb.open(allocator) : opened;
                    return opened.connect();
                }

                @Override
                public void close() throws AdbcException {
                    if (opened != null) {
                        opened.close();
                    }
                }
            };
        };
    }

    /** The same driver as Apache's own Java drivers offer themselves. */
    public static final class Factory implements AdbcDriverFactory {
        @Override
        public AdbcDriver getDriver(BufferAllocator allocator) {
            return new RecordingDriver().create(allocator);
        }
    }
}
