package dev.pintail.duckdb;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.testkit.AdapterConformance;
import dev.pintail.testkit.Capability;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;

class DuckDbConformanceTest extends AdapterConformance {
    @Override
    protected Adapter adapter() {
        return new DuckDbAdapter();
    }

    @Override
    protected ConnectRequest emptyDatabase(Path folder) {
        return AdapterFixture.request(folder.resolve("pond.duckdb").toString());
    }

    @Override
    protected Set<Capability> capabilities() {
        return EnumSet.allOf(Capability.class);
    }
}
