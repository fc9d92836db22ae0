package dev.pintail.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.jdbc.driver.JdbcConnection;
import dev.pintail.jdbc.driver.JdbcDatabase;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DatabaseException.Kind;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriverJarsTest {
    private final BufferAllocator allocator = new RootAllocator();

    @TempDir
    Path folder;

    static Path h2Jar() throws URISyntaxException {
        return Path.of(org.h2.Driver.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    @AfterEach
    void nothingIsLeft() {
        allocator.close();
    }

    private ConnectRequest request(String url) {
        return ConnectRequest.of(List.of(url)).withAllocator(allocator);
    }

    private static void fails(Kind kind, String cause, ConnectRequest request) {
        DatabaseException failure = catchThrowableOfType(
                DatabaseException.class,
                () -> new JdbcAdapter().connect(request).close());
        assertThat(failure).hasMessageContaining(cause).hasMessageNotContaining("hunter2");
        assertThat(failure.kind()).isEqualTo(kind);
    }

    @Test
    void aPluginJarIsFoundPastABrokenOneAndSeesNothingOfPintail() throws Exception {
        Path broken = Files.writeString(folder.resolve("broken.jar"), "not a zip");
        try (ManagedDatabase database = JdbcDatabase.create(
                Map.of("uri", "jdbc:h2:mem:"), List.of(broken, h2Jar()), warning -> {}, allocator)) {
            ClassLoader loader =
                    ((JdbcConnection) database.connect()).jdbc().getClass().getClassLoader();
            assertThat(loader.getResource("org/h2/Driver.class")).isNotNull();
            assertThat(loader.getResource("dev/pintail/spi/Adapter.class")).isNull();
        }
        fails(Kind.USAGE, "broken.jar is not a jar", request("jdbc:pond:x").withPluginJars(List.of(broken)));
        fails(Kind.USAGE, "cannot read the jar", request("jdbc:h2:mem:").withOption("jar", List.of(broken.toString())));
    }

    @Test
    void whatIsMissingIsNamedAndTheUrlIsNotQuoted() throws Exception {
        fails(Kind.USAGE, "no JDBC driver accepts this jdbc:pond URL", request("jdbc:pond:u/hunter2@x"));
        fails(Kind.USAGE, "DuckDB is built in", request("jdbc:duckdb:"));
        fails(Kind.USAGE, "takes one target", request("jdbc:"));
        fails(
                Kind.USAGE,
                "no such file",
                request("jdbc:h2:mem:")
                        .withOption("jar", List.of(folder.resolve("none.jar").toString())));
        fails(
                Kind.USAGE,
                "org.pond.Driver",
                request("jdbc:h2:mem:").withOption("driver-class", List.of("org.pond.Driver")));
        fails(
                Kind.USAGE,
                "does not accept",
                request("jdbc:pond:x").withOption("driver-class", List.of("org.h2.Driver")));
    }

    @Test
    void aPasswordIsAskedForAndAWrongOneIsAFailureToConnect() throws Exception {
        ConnectRequest request = request("jdbc:h2:" + folder.resolve("pond")).withOption("user", List.of("teal"));
        fails(Kind.CONNECTION, "not found", request.withMayCreate(false));
        new JdbcAdapter()
                .connect(request.withOption("password", List.of("a b@c")))
                .close();
        new JdbcAdapter()
                .connect(request.withSecretPrompt(question -> Optional.of("a b@c")))
                .close();
        fails(Kind.CONNECTION, "Wrong user name or password", request.withOption("password", List.of("hunter2")));
    }

    @Test
    void readOnlyIsRefusedWhereTheDatabaseWouldStillWrite() throws Exception {
        ConnectRequest request = request("jdbc:h2:" + folder.resolve("pond"));
        try (Connection writer = new JdbcAdapter().connect(request)) {
            fails(Kind.USAGE, "only a hint", request.withReadOnly(true));
        }
    }
}
