package dev.pintail.jdbc.driver;

import dev.pintail.adbc.DriverProvider;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.memory.BufferAllocator;

/** The bundled bridge to JDBC drivers, under the name {@code jdbc}. */
public final class JdbcDriver implements DriverProvider {
    @Override
    public String name() {
        return "jdbc";
    }

    @Override
    public AdbcDriver create(BufferAllocator allocator) {
        return options -> JdbcDatabase.create(options, List.of(), warning -> {}, allocator);
    }
}
