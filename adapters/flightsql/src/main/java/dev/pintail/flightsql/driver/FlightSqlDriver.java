package dev.pintail.flightsql.driver;

import dev.pintail.adbc.DriverProvider;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.memory.BufferAllocator;

/** The bundled Flight SQL driver, under the name {@code flightsql}. */
public final class FlightSqlDriver implements DriverProvider {
    @Override
    public String name() {
        return "flightsql";
    }

    @Override
    public AdbcDriver create(BufferAllocator allocator) {
        return options -> FlightDatabase.open(options, allocator);
    }
}
