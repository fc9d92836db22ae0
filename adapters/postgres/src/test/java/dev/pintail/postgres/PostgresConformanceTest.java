package dev.pintail.postgres;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.testkit.AdapterConformance;
import dev.pintail.testkit.Capability;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

class PostgresConformanceTest extends AdapterConformance {
    @Override
    protected Adapter adapter() {
        return new PostgresAdapter(Map::of);
    }

    @Override
    protected ConnectRequest emptyDatabase(Path folder) throws SQLException {
        Server.empty();
        return ConnectRequest.of(List.of(Server.URI));
    }

    @Override
    protected Set<Capability> capabilities() {
        return EnumSet.allOf(Capability.class);
    }
}
