package dev.pintail.adbc;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.write;
import static org.apache.arrow.adbc.core.AdbcStatusCode.INTERNAL;
import static org.apache.arrow.adbc.core.AdbcStatusCode.INVALID_ARGUMENT;
import static org.apache.arrow.adbc.core.AdbcStatusCode.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.pintail.adbc.InstalledDriver.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriverManagerTest {
    private final BufferAllocator allocator = new RootAllocator();
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path directory;

    @AfterEach
    void closeAllocator() {
        allocator.close();
    }

    private DriverManager.Builder builder() {
        return DriverManager.builder(allocator)
                .environment(Map.of("ADBC_DRIVER_PATH", directory.toString()))
                .onWarning(warnings::add);
    }

    /** Whether the options reached the Java driver. Either way the database must work. */
    private boolean opensJavaDriver(DriverManager.Builder builder, Map<String, Object> options) throws Exception {
        RecordingDriver.OPTIONS.set(null);
        try (ManagedDatabase database = builder.build().open(options);
                ManagedConnection connection = database.connect()) {
            assertThat(rows(connection, "select 42")).containsExactly("42");
        }
        return RecordingDriver.OPTIONS.get() != null;
    }

    @Test
    void aManifestIsFoundByNameOrPathAndComesBeforeABundledDriver() throws Exception {
        Path manifest = write(directory.resolve("recording.toml"), DuckDbLibrary.manifest());
        for (Object driver :
                List.of("recording", manifest, directory.resolve("recording").toString())) {
            assertThat(opensJavaDriver(builder().bundle(new RecordingDriver()), Map.of("driver", driver)))
                    .isFalse();
        }
        assertThat(builder().bundle(new RecordingDriver()).build().drivers())
                .extracting(InstalledDriver::name, InstalledDriver::kind, InstalledDriver::problem)
                .contains(
                        tuple("recording", Kind.MANIFEST, null),
                        tuple("recording", Kind.BUNDLED, "hidden by " + manifest));
    }

    @ParameterizedTest
    @ValueSource(strings = {"recording", "adbc_driver_recording", "adbc", "dev.pintail.adbc.RecordingDriver$Factory"})
    void javaDriversAreFoundThroughServiceLoader(String name) throws Exception {
        assertThat(opensJavaDriver(builder(), Map.of("driver", name))).isTrue();
    }

    @Test
    void aManifestWhoseLibraryIsGoneIsPassedOverWithAWarning() throws Exception {
        write(directory.resolve("recording.toml"), "Driver.shared = '" + directory.resolve("gone.so") + "'");
        assertThat(opensJavaDriver(builder(), Map.of("driver", "recording"))).isTrue();
        assertThat(warnings).singleElement().asString().contains("recording.toml", "gone.so");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            driver, recording://u@h/d?x=1, recording://u@h/d?x=1
            uri,    recording:/tmp/a.db,   recording:/tmp/a.db
            uri,    recording:file:a.db,   file:a.db
            driver, recording::memory:,    :memory:
            uri,    recording:,
            uri,    recording,
            """)
    void aUriSelectsItsDriver(String key, String value, String uri) throws Exception {
        builder()
                .build()
                .open(Map.of(key, value, "additional_manifest_search_path_list", "x"))
                .close();
        assertThat(RecordingDriver.OPTIONS.get()).isEqualTo(uri == null ? Map.of() : Map.of("uri", uri));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "not toml",
                "",
                "manifest_version = 2\nDriver.shared = 'a'",
                "Driver.shared = ''",
                "Driver.shared = 1",
                "Driver = 1",
                "[Driver]\nshared = 'a'\nentrypoint = 1"
            })
    void aBadManifestStopsTheSearch(String text) throws Exception {
        Path file = write(directory.resolve("recording.toml"), text);
        assertThat(failure(INVALID_ARGUMENT, () -> builder().build().open("recording:")))
                .hasMessageStartingWith(file + ": ");
        assertThat(builder().build().drivers().get(0).problem()).startsWith(file + ": ");
    }

    @Test
    void aFailureListsEveryPlace() throws Exception {
        write(directory.resolve("nope.toml"), "Driver.shared.plan9_mips = 'a'");
        DriverManager manager = builder()
                .driverPath(directory.resolve("more"))
                .loadFlags(Set.of(LoadFlag.SEARCH_ENV))
                .build();
        assertThat(failure(NOT_FOUND, () -> manager.open("nope://u:hunter2@h")).getMessage())
                .containsSubsequence(
                        "nope.toml",
                        "[plan9_mips]",
                        "more (additional search path, does not exist)",
                        "VIRTUAL_ENV (not set)",
                        "SEARCH_USER is off",
                        "SEARCH_SYSTEM is off",
                        "recording",
                        System.mapLibraryName("nope"))
                .doesNotContain("hunter2", "bundled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.toml", "./liba.so", "liba.so", "../a"})
    void relativePathsCanBeForbidden(String driver) {
        failure(INVALID_ARGUMENT, () -> builder().loadFlags(Set.of()).build().open(Map.of("driver", driver)));
        failure(NOT_FOUND, () -> builder().build().open(Map.of("driver", driver)));
    }

    @Test
    void aGivenEntrypointIsTheOnlyOneTried() throws Exception {
        write(directory.resolve("duckdb.toml"), DuckDbLibrary.manifest());
        assertThat(failure(INTERNAL, () -> builder().build().open(Map.of("driver", "duckdb", "entrypoint", "Other"))))
                .hasMessageEndingWith("no function Other");
        assertThat(failure(INTERNAL, () -> builder().build().open(Map.of("driver", DuckDbLibrary.PATH))))
                .hasMessageEndingWith("no function AdbcDuckdbInit or AdbcDriverInit");
    }

    @Test
    void errorsQuoteNoSecret() {
        DriverManager manager = builder().build();
        AdbcException refusal = failure(
                () -> manager.open(Map.of("uri", "recording://u:hunter2@h", "password", "a b@c", "refuse", "")));
        assertThat(refusal)
                .hasNoCause()
                .hasMessageContainingAll("u:****@h", "password=****")
                .hasMessageNotContainingAny("hunter2", "a b@c");
        assertThat(failure(INVALID_ARGUMENT, () -> manager.open("host=h password=hunter2")))
                .hasMessageNotContaining("hunter2");
        failure(INVALID_ARGUMENT, () -> manager.open(Map.of()));
    }
}
