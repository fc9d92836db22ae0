package dev.pintail.flightsql;

import dev.pintail.flightsql.server.FlightSqlServer;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.testkit.AdapterConformance;
import dev.pintail.testkit.Capability;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.arrow.util.AutoCloseables;
import org.junit.jupiter.api.AfterEach;

class FlightSqlConformanceTest extends AdapterConformance {
    private FlightSqlServer server;

    @Override
    protected Adapter adapter() {
        return new FlightSqlAdapter();
    }

    @Override
    protected ConnectRequest emptyDatabase(Path folder) throws Exception {
        server = new FlightSqlServer(true);
        return ConnectRequest.of(List.of(server.listen(true).uri()))
                .withOption("user", List.of(FlightSqlServer.USER))
                .withOption("password", List.of(FlightSqlServer.PASSWORD));
    }

    @AfterEach
    void stop() throws Exception {
        AutoCloseables.close(server);
    }

    /** The protocol has no way to ask for a read-only session, a syntax check, unique keys or a table's comment. */
    @Override
    protected Set<Capability> capabilities() {
        return EnumSet.complementOf(EnumSet.of(
                Capability.PLANS,
                Capability.MEASURED_PLANS,
                Capability.READ_ONLY,
                Capability.VALIDATION,
                Capability.UNIQUE_KEYS,
                Capability.TABLE_COMMENTS));
    }
}
