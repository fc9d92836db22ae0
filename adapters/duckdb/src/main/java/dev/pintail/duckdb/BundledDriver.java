package dev.pintail.duckdb;

import dev.pintail.adbc.DriverProvider;
import dev.pintail.embedded.EmbeddedDuckDb;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.memory.BufferAllocator;

/** The bundled DuckDB under the driver name {@code duckdb}, for profiles and {@code --driver}. */
public final class BundledDriver implements DriverProvider {
    @Override
    public String name() {
        return "duckdb";
    }

    @Override
    public AdbcDriver create(BufferAllocator allocator) {
        return options -> {
            Map<String, String> settings = new LinkedHashMap<>();
            options.forEach((key, value) -> settings.put(key, String.valueOf(value)));
            return EmbeddedDuckDb.open(settings, allocator);
        };
    }
}
