package dev.pintail.flightsql;

import dev.pintail.adbc.DriverProvider;
import dev.pintail.flightsql.driver.FlightDatabase;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;

/** The bundled Flight SQL driver, under the name {@code flightsql}. */
public final class FlightSqlDriver implements DriverProvider {
    @Override
    public String name() {
        return "flightsql";
    }

    @Override
    public AdbcDriver create(BufferAllocator allocator) throws AdbcException {
        Optional<DriverProvider> twin = Libraries.twinOf(this, DriverProvider.class);
        return twin.isPresent() ? twin.get().create(allocator) : options -> FlightDatabase.open(options, allocator);
    }
}
