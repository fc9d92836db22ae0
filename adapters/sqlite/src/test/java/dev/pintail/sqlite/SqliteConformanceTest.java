package dev.pintail.sqlite;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.testkit.AdapterConformance;
import dev.pintail.testkit.Capability;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** As the IDE connects. SQLite has no COMMENT ON; {@link CatalogTest} covers the comments in a definition. */
class SqliteConformanceTest extends AdapterConformance {
    @Override
    protected Adapter adapter() {
        return new SqliteAdapter();
    }

    @Override
    protected ConnectRequest emptyDatabase(Path folder) {
        return ConnectRequest.of(List.of(folder.resolve("pond.sqlite").toString()))
                .withOption("no-init", List.of("true"))
                .withInteractive(true);
    }

    @Override
    protected Set<Capability> capabilities() {
        return EnumSet.complementOf(
                EnumSet.of(Capability.MEASURED_PLANS, Capability.TABLE_COMMENTS, Capability.COLUMN_COMMENTS));
    }
}
