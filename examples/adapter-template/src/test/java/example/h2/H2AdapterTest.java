package example.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.testkit.AdapterConformance;
import dev.pintail.testkit.Capability;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pintail's conformance suite, and then what only this adapter does. */
class H2AdapterTest extends AdapterConformance {
    @Override
    protected Adapter adapter() {
        return new H2Adapter();
    }

    @Override
    protected ConnectRequest emptyDatabase(Path folder) {
        return ConnectRequest.of(List.of("h2:" + folder.resolve("test")));
    }

    @Override
    protected Set<Capability> capabilities() {
        return Set.of(
                Capability.AFFECTED_ROWS,
                Capability.PARAMETERS,
                Capability.CANCEL,
                Capability.READ_ONLY,
                Capability.NULLABILITY,
                Capability.TABLE_COMMENTS,
                Capability.COLUMN_COMMENTS,
                Capability.ACTIONS);
    }

    @Test
    void aMissingPasswordIsAskedFor(@TempDir Path folder) throws Exception {
        ConnectRequest request = emptyDatabase(folder);
        adapter().connect(request.withOption("password", List.of("hunter2"))).close();
        assertThatThrownBy(() -> adapter().connect(request)).isInstanceOf(DatabaseException.class);
        try (Connection connection = adapter().connect(request.withSecretPrompt(question -> Optional.of("hunter2")))) {
            assertThat(connection.catalog().roots()).isNotEmpty();
        }
    }
}
