package dev.pintail.jdbc;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.testkit.AdapterConformance;
import dev.pintail.testkit.Capability;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Through H2, whose jar is loaded as a user's would be. */
class JdbcConformanceTest extends AdapterConformance {
    @Override
    protected Adapter adapter() {
        return new JdbcAdapter();
    }

    @Override
    protected ConnectRequest emptyDatabase(Path folder) throws Exception {
        return ConnectRequest.of(List.of("jdbc:h2:" + folder.resolve("pond") + ";LAZY_QUERY_EXECUTION=TRUE"))
                .withOption("jar", List.of(DriverJarsTest.h2Jar().toString()));
    }

    @Override
    protected Set<Capability> capabilities() {
        return EnumSet.complementOf(
                EnumSet.of(Capability.PLANS, Capability.MEASURED_PLANS, Capability.RETURNING, Capability.VALIDATION));
    }
}
