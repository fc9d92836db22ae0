package dev.pintail.postgres.driver;

import dev.pintail.adbc.DriverProvider;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.memory.BufferAllocator;

/** The driver under the name and URI scheme {@code postgresql}. */
public class PostgresDriver implements DriverProvider {
    @Override
    public String name() {
        return "postgresql";
    }

    @Override
    public AdbcDriver create(BufferAllocator allocator) {
        return options -> PgDatabase.open(allocator, options);
    }

    /** The same driver for {@code postgres://} URIs. */
    public static final class ShortName extends PostgresDriver {
        @Override
        public String name() {
            return "postgres";
        }
    }
}
