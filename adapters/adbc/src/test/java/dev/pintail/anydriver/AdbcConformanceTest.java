package dev.pintail.anydriver;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.testkit.AdapterConformance;
import dev.pintail.testkit.Capability;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The contract as far as ADBC's own calls carry it, on DuckDB's C driver. */
class AdbcConformanceTest extends AdapterConformance {
    @Override
    protected Adapter adapter() {
        return new AdbcAdapter();
    }

    @Override
    protected ConnectRequest emptyDatabase(Path folder) {
        return ConnectRequest.of(List.of())
                .withOption("driver", List.of("duckdb"))
                .withOption("option", List.of("path=" + folder.resolve("pond.duckdb")));
    }

    @Override
    protected Set<Capability> capabilities() {
        return EnumSet.complementOf(EnumSet.of(
                Capability.PLANS,
                Capability.MEASURED_PLANS,
                Capability.READ_ONLY,
                Capability.VALIDATION,
                Capability.TABLE_COMMENTS,
                Capability.COMPLETIONS,
                Capability.APPEND_BY_NAME,
                Capability.ATOMIC_INGEST));
    }
}
