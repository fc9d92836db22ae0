package dev.pintail.adbc;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.write;
import static org.apache.arrow.adbc.core.AdbcStatusCode.INVALID_ARGUMENT;
import static org.apache.arrow.adbc.core.AdbcStatusCode.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
    private static final String RELEASED = "profile_version = 1\ndriver = 'recording'\n[Options]\n";
    private static final String DRAFT = "version = 1\ndriver = 'recording'\n[options]\n";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path directory;

    private DriverManager.Builder builder() {
        return DriverManager.builder(new RootAllocator(0))
                .environment(Map.of("ADBC_PROFILE_PATH", directory.toString(), "PW", "$1\\{{ env_var(A) }}", "A", "a"))
                .onWarning(warnings::add);
    }

    private Map<String, Object> received(Map<String, Object> options) throws Exception {
        builder().build().open(options).close();
        return RecordingDriver.OPTIONS.get();
    }

    @ParameterizedTest
    @ValueSource(strings = {RELEASED, DRAFT, "\uFEFF" + RELEASED})
    void valuesKeepTheirTypesAndTablesBecomeDottedKeys(String head) throws Exception {
        write(
                directory.resolve("team/dev.eu.toml"),
                head + "s = 'é'\nb = true\ni = 3\nd = 0.5\n'x.y' = 1\nn.a.b = 2\nt = {u = 'v'}");
        Map<String, Object> expected =
                Map.of("s", "é", "b", "true", "i", 3L, "d", 0.5, "x.y", 1L, "n.a.b", 2L, "t.u", "v");
        assertThat(received(Map.of("profile", "team/dev.eu"))).isEqualTo(expected);
        assertThat(received(Map.of("uri", "profile://team/dev.eu"))).isEqualTo(expected);
        assertThat(received(Map.of("driver", "profile://" + directory.resolve("team/dev.eu"))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | u:{{ env_var(PW) }}@h             | u:$1\\{{ env_var(A) }}@h
            false | {{env_var(A)}}{{  env_var(A) }}   | aa
            false | env_var(A) {{ env_var(A)          | env_var(A) {{ env_var(A)
            false | {"a":{"b":1}}                     | {"a":{"b":1}}
            true  | u:env_var(A)@env_var(A)           | u:a@a
            true  | {{ env_var(A) }} {{ b }}          | a {{ b }}
            """)
    void variablesAreSubstitutedOnce(boolean draft, String written, String expected) throws Exception {
        write(directory.resolve("p.toml"), (draft ? DRAFT : RELEASED) + "k = '" + written + "'");
        assertThat(received(Map.of("profile", "p"))).containsEntry("k", expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anyValueIsSubstitutedOrRefusedByItsKey() throws Exception {
        List<String> pieces = List.of("{{", "}}", "{", "}", "env_var(", "(", ")", "A", "PW", " ", "$1", "\\", "🦆");
        for (int seed = 0; seed < Integer.getInteger("pintail.fuzzRounds", 200); seed++) {
            Random random = new Random(seed);
            String text = random.ints(random.nextInt(9), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            write(directory.resolve("p.toml"), (seed % 2 == 0 ? DRAFT : RELEASED) + "k = '" + text + "'");
            try {
                Object value = received(Map.of("profile", "p")).get("k");
                assertThat(text.equals(value) || text.contains("env_var("))
                        .as(text)
                        .isTrue();
            } catch (AdbcException e) {
                assertThat(e.getMessage()).as(text).contains("p.toml", "'k' has an expression");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {RELEASED + "k = 'data{{ env_var(UNSET_X) }}.db'", DRAFT + "k = 'dataenv_var(UNSET_X).db'"})
    void anUnsetVariableIsEmptyAndReportedUnlessOverridden(String text) throws Exception {
        write(directory.resolve("p.toml"), text);
        assertThat(received(Map.of("profile", "p", "k", 5L))).containsEntry("k", 5L);
        assertThat(warnings).isEmpty();
        assertThat(received(Map.of("profile", "p"))).containsEntry("k", "data.db");
        assertThat(warnings).singleElement().asString().contains("p.toml", "'k'", "UNSET_X");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                RELEASED + "k = 'hunter2{{ other(A) }}'",
                RELEASED + "k = '{{ env_var() }}'",
                RELEASED + "k = '{{ env_var(A }}'",
                DRAFT + "k = 'env_var(hunter2'",
                DRAFT + "k = 'env_var()'",
                RELEASED + "k = ['hunter2']",
                RELEASED + "k = 2020-01-01"
            })
    void aBadValueNamesTheFileAndKeyEvenIfOverridden(String text) throws Exception {
        Path file = write(directory.resolve("p.toml"), text);
        assertThat(failure(INVALID_ARGUMENT, () -> received(Map.of("profile", "p", "k", "mine"))))
                .hasMessageStartingWith(file + ": 'k' ")
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                RELEASED + "password = hunter2",
                RELEASED + "password = \"hunter2",
                RELEASED + "'a.b' = 1\na.b = 2",
                "[Options]",
                "profile_version = 2\n[Options]",
                "profile_version = 1\ndriver = 'recording'",
                "version = 1\ndriver = 'recording'\n[Options]",
                "profile_version = 1\n[Options]",
                "profile_version = 1\ndriver = 'profile://p'\n[Options]",
                "profile_version = 1\n[Options]\nuri = 'profile://p'"
            })
    void aBadFileIsNamedAndNotQuoted(String text) throws Exception {
        Path file = write(directory.resolve("p.toml"), text);
        assertThat(failure(INVALID_ARGUMENT, () -> received(Map.of("profile", "p"))))
                .hasMessageStartingWith(file + ": ")
                .hasMessageNotContaining("hunter");
    }

    @Test
    void hugeAndDeepFilesAreRefused() throws Exception {
        for (String text : List.of(
                "#".repeat(2_000_000), "a = " + "[".repeat(100_000), RELEASED + "a.".repeat(20_000) + "a = 1")) {
            write(directory.resolve("p.toml"), text);
            failure(INVALID_ARGUMENT, () -> received(Map.of("profile", "p")));
        }
    }

    @Test
    void theApplicationAndTheProfileMustAgreeOnTheDriver() throws Exception {
        Path file = write(directory.resolve("p.toml"), RELEASED + "uri = 'theirs'");
        assertThat(received(Map.of("profile", "p", "driver", "recording", "uri", "mine")))
                .isEqualTo(Map.of("uri", "mine"));
        assertThat(failure(INVALID_ARGUMENT, () -> received(Map.of("profile", "p", "driver", "other"))))
                .hasMessageStartingWith(file + ": 'driver'");
        failure(INVALID_ARGUMENT, () -> received(Map.of("profile", "p", "uri", "profile://p")));
    }

    @Test
    void providersComeFirstThenAddedPathsThenTheVariable() throws Exception {
        Path last = write(directory.resolve("p.toml"), RELEASED);
        Path added = write(directory.resolve("more/p.toml"), RELEASED + "k = 'added'");
        assertThat(received(Map.of("profile", "p", "additional_profile_search_path_list", added.getParent())))
                .containsEntry("k", "added");
        DriverManager.Builder builder =
                builder().profilePath(added.getParent()).profileProvider(name -> Optional.empty());
        assertThat(builder.build().profile("p").origin()).isEqualTo(added.toString());
        assertThat(builder.build().profiles())
                .extracting(InstalledProfile::name, InstalledProfile::origin, InstalledProfile::problem)
                .containsExactly(
                        tuple("p", added.toString(), null),
                        tuple("more/p", added.toString(), null),
                        tuple("p", last.toString(), "hidden by " + added));
        assertThat(failure(NOT_FOUND, () -> builder.build().profile("q")).getMessage())
                .containsSubsequence("application's", "more", "ADBC_PROFILE_PATH", "user directory");
        builder.profileProvider(name -> Optional.of(new Profile("vault", "recording", Map.of())));
        assertThat(builder.build().profile("p").origin()).isEqualTo("vault");
    }

    @Test
    void listingsAndTextFormsHideSecrets() throws Exception {
        write(directory.resolve("p.toml"), RELEASED + "password = 'hunter2'\nuri = 'x://u:hunter2@{{ env_var(A) }}'");
        assertThat(builder().build().profiles().get(0).options())
                .isEqualTo(Map.of("password", "****", "uri", "x://u:****@{{ env_var(A) }}"));
        assertThat(builder().build().profile("p").toString())
                .contains("x://u:****@a")
                .doesNotContain("hunter2");
    }
}
