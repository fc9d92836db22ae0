package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.Adapters;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.connect.Secrets;
import dev.pintail.ide.connect.Addresses;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is worked out from a target before connecting. Nothing here connects. */
class TargetFuzzTest {
    private static final Adapters ADAPTERS = Adapters.installed(Map.of());
    private static final int ROUNDS = Integer.getInteger("pintail.fuzzRounds", 2_000);
    private static final List<String> STARTS = List.of(
            "",
            "duckdb:",
            "sqlite:",
            "ducklake:",
            "file:",
            "md:",
            "postgresql://",
            "postgres://",
            "host=",
            "grpc://",
            "grpc+tls://",
            "jdbc:",
            "jdbc:mysql://",
            "adbc:",
            "spark://",
            "~",
            ":memory:");
    private static final List<String> PIECES = List.of(
            "a",
            "5432",
            "99999999999",
            ":",
            "/",
            "//",
            "@",
            "?",
            "&",
            "=",
            ";",
            "#",
            "%",
            "%2",
            "%00",
            "%ff",
            "[",
            "]",
            "::1",
            ",",
            "'",
            "\"",
            "{",
            "}",
            "\\",
            " ",
            "\n",
            "\0",
            "*",
            "..",
            ".db",
            ".csv",
            ".gz",
            ".sqlite",
            "mode=",
            "password=",
            "é",
            "\ud83e");

    /** Everything about the target that is shown or saved. */
    private static String shown(String target) {
        try {
            ConnectionPlan plan =
                    new ConnectionPlan(ADAPTERS.forTargets(List.of(target)), ConnectRequest.of(List.of(target)));
            return plan.id() + " " + plan.targetName() + " " + Addresses.of(Destination.of(plan));
        } catch (DatabaseException e) {
            assertThat(e.getMessage()).isNotBlank();
            return Secrets.NONE.redact(e.getMessage());
        } catch (RuntimeException | StackOverflowError e) {
            throw new AssertionError(target.substring(0, Math.min(200, target.length())), e);
        }
    }

    @Test
    void anyTextIsUnderstoodOrRefused() {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            String rest = random.ints(random.nextInt(9), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            assertThat(shown(STARTS.get(seed % STARTS.size()) + rest)).isNotEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://ann:%s@db:5432/shop",
                "grpc+tls://ann:%s@db:443",
                "jdbc:mysql://ann:%s@db/shop?ssl=true",
                "spark://ann:%s@db"
            })
    void noPartOfAPasswordInAUriIsShownOrSaved(String form) {
        assertHidden(password -> form.replace("%s", password), ":/?#@&=;% '\"{}\\é");
    }

    @ParameterizedTest
    @ValueSource(strings = {"host=db password='%s' user=ann", "jdbc:sqlserver://db;password={%s};user=ann"})
    void noPartOfAQuotedPasswordIsShownOrSaved(String form) {
        assertHidden(password -> form.replace("%s", password), ":/?#@&=;% \"é");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://db/shop?password=%s&user=ann",
                "md:shop?motherduck_token=%s",
                "jdbc:trino://db:8080?user=ann&accessToken=%s"
            })
    void noPartOfAParameterIsShownOrSaved(String form) {
        assertHidden(password -> form.replace("%s", password), ":/?@=%é.-+");
    }

    private static void assertHidden(Function<String, String> target, String marks) {
        for (int seed = 0; seed < ROUNDS / 10; seed++) {
            Random random = new Random(seed);
            String password = "QZ"
                    + random.ints(random.nextInt(5), 0, marks.length())
                            .mapToObj(i -> marks.charAt(i) + "QZ")
                            .collect(Collectors.joining());
            assertThat(shown(target.apply(password))).as(target.apply(password)).doesNotContain("QZ");
        }
    }

    @Test
    void aNameThatIsSpelledLikeThePasswordStaysInTheAddress() {
        assertThat(shown("postgresql://postgres:postgres@db/postgres"))
                .endsWith(" postgres@db postgresql://postgres@db/postgres");
        assertThat(shown("jdbc:sqlserver://db:1433;user=ann@corp;password={a;b}"))
                .endsWith(" jdbc:sqlserver://db:1433;user=ann@corp;");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "a:", "a=", "@", "/", "'", "{", "://", "%41", "a=b&"})
    void aVeryLongTargetIsUnderstoodOrRefused(String piece) {
        for (String start : List.of("", "postgresql://", "jdbc:x:", "file:")) {
            assertThat(shown(start + piece.repeat(2_000 / piece.length()) + "@h"))
                    .doesNotContain("limit of");
            assertThat(shown(start + piece.repeat(20_000)))
                    .isEqualTo("a target is longer than the limit of 16384 characters");
        }
    }
}
