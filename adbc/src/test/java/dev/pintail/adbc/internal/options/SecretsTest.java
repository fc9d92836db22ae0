package dev.pintail.adbc.internal.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            postgresql://u:a b@c@h:5432/d                => postgresql://u:****@h:5432/d
            postgresql://u@h:5432/d?sslmode=require      => postgresql://u@h:5432/d?sslmode=require
            postgresql://h/d?password=a%20b&user=u       => postgresql://h/d?password=****&user=u
            jdbc:mysql://u:p@h                           => jdbc:mysql://u:****@h
            u:p@tcp(h:3306)/d                            => u:****@tcp(h:3306)/d
            host=h password='a \\' b' user=u             => host=h password='****' user=u
            host=h password = a b user=u                 => host=h password = **** user=u
            Server=h;Pwd={a;b=}}};Uid=u                  => Server=h;Pwd={****};Uid=u
            {"private_key": "a\\"b", "id": "1"}          => {"private_key": "****", "id": "1"}
            md:db?motherduck_token=abc                   => md:db?motherduck_token=****
            https://h/f?sv=1&sig=abc                     => https://h/f?sv=1&sig=****
            file:my data.db?mode=ro                      => file:my data.db?mode=ro
            """)
    void secretsInsideText(String text, String shown) {
        assertThat(Secrets.hide(text)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "password, true",
        "adbc.flight.sql.authorization_header, true",
        "adbc.flight.sql.rpc.call_header.x, true",
        "adbc.flight.sql.client_option.mtls_private_key, true",
        "apiKey, true",
        "PASS, true",
        "username, false",
        "keyspace, false"
    })
    void secretsByName(String key, boolean secret) {
        assertThat(Secrets.hide(Map.of(key, "v"))).containsEntry(key, secret ? "****" : "v");
    }

    @Test
    void noPasswordOfAUriShows() {
        Random random = new Random(1);
        String alphabet = "@:/?&=;% '\"\\{}#Z";
        for (int i = 0; i < 2000; i++) {
            StringBuilder password = new StringBuilder("Z");
            random.ints(random.nextInt(9), 0, alphabet.length())
                    .forEach(index -> password.append(alphabet.charAt(index)));
            assertThat(Secrets.hide("x://u:" + password + "@h/d")).isEqualTo("x://u:****@h/d");
        }
    }

    @Test
    void longTextDoesNotOverflowTheStack() {
        assertThat(Secrets.hide("password='" + "\\'".repeat(200_000) + "'")).isEqualTo("password='****'");
    }
}
