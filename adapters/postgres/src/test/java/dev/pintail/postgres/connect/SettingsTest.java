package dev.pintail.postgres.connect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static Settings of(String text) throws AdbcException {
        return new Settings(text, Map.of(), Map.of("PGUSER", "me", "PGHOST", "env"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            postgresql:// => env:5432/me me
            postgres://ann:s%40cret@db.example:6/my%20db => db.example:6/my db ann s@cret
            postgresql://ann:a b@c?d@h/x => h:5432/x ann a b@c?d
            postgresql://a:1,b,[::1]:3/x => a:1,b:5432,[::1]:3/x me
            postgresql://%2Fvar%2Frun/x => /var/run/.s.PGSQL.5432/x me
            postgresql:///x?host=/tmp&port=7&password=a+b => /tmp/.s.PGSQL.7/x me a+b
            postgresql://h?user=ann@corp => h:5432/ann@corp ann@corp
            postgresql://:9 => env:9/me me
            host=a,b port = 7 dbname='my db' password='it\\'s \\\\' => a:7,b:7/my db me it's \\
            user=ann password='' dbname=a\\ b => env:5432/a b ann
            shop => env:5432/shop me
            """)
    void readsBothForms(String text, String expected) throws Exception {
        Settings settings = of(text);
        assertThat((settings.place() + " " + settings.get("user") + " " + settings.get("password")).strip())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            postgresql://u:hunter/2@h/db => %2F
            postgresql://u:hunter%2@h/db => hexadecimal
            postgresql://u:hunter => port is not a number
            postgresql://u:hunter@h:70000 => port is not a number
            postgresql://u:hunter@[::1/db => IPv6
            postgresql://h/db?password=a&hunter=2 => unknown keyword
            postgresql://h/db?sslmod=require => no keyword sslmod
            postgresql://h/db?sslmode=yes => takes one of
            postgresql://h/db?sslcrl=x => no option sslcrl
            postgres:/u:hunter@h => starts with postgresql://
            password=a hunter => single quotes
            password='hunter => not closed
            host=a,b port=1,2,3 => differ in length
            connect_timeout=soon => whole number
            password=%s service=nowhere => not defined
            """)
    void refusesWithoutQuotingThePassword(String text, String cause) {
        assertThatThrownBy(() -> of(text)).hasMessageContaining(cause).hasMessageNotContaining("hunter");
    }

    @Test
    void anyPasswordSurvivesBothFormsAndAnyTextFailsCleanly() throws Exception {
        Random random = new Random(4);
        int[] alphabet = "ab1 '\\=@:/?&%,[]#+é🦆".codePoints().toArray();
        for (int round = 0; round < Integer.getInteger("pintail.fuzzRounds", 3_000); round++) {
            int[] picked = random.ints(1 + random.nextInt(9), 0, alphabet.length)
                    .map(i -> alphabet[i])
                    .toArray();
            String text = new String(picked, 0, picked.length);
            assertThat(of("postgresql://u:" + URLEncoder.encode(text, UTF_8).replace("+", "%20") + "@h")
                            .get("password"))
                    .isEqualTo(text);
            assertThat(of("password='" + text.replace("\\", "\\\\").replace("'", "\\'") + "' user=u")
                            .get("password"))
                    .isEqualTo(text);
            for (String start : List.of("postgresql://", "host=", "")) {
                try {
                    assertThat(of(start + text).hosts()).isNotEmpty();
                } catch (AdbcException e) {
                    assertThat(e.getStatus()).isEqualTo(AdbcStatusCode.INVALID_ARGUMENT);
                }
            }
        }
    }

    @Test
    void optionsComeFirstThenTheStringTheServiceAndTheEnvironment(@TempDir Path home) throws Exception {
        Files.writeString(
                home.resolve(".pg_service.conf"),
                "[other]\nuser=x\n[shop]\n# note\nuser=\nhost=s\nport=3\ndbname=s\n[last]\nuser=y");
        Map<String, String> environment =
                Map.of("HOME", home.toString(), "PGSERVICE", "shop", "PGHOST", "e", "PGDATABASE", "e", "PGUSER", "e");
        Settings settings = new Settings("host=c port=2", Map.of("host", "o"), environment);
        assertThat(settings.place() + " " + settings.get("user")).isEqualTo("o:2/s e");
    }
}
