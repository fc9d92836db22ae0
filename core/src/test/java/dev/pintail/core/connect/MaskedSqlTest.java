package dev.pintail.core.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaskedSqlTest {
    /** Each secret stands between « and ». */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "create role ann login PASSWORD '«it''s»' valid until 'infinity'",
                "alter role ann password E'«a\\'b»'; select 'b'",
                "alter role select_all password $p$«select»$p$; select 1",
                "create user a identified by '«x»'; create user b identified with some_plugin by '«y»'; create user c identified by \"«z»\"",
                "create secret (type s3, key_id 'id', secret '«abc»', session_token => '«def»')",
                "set s3_secret_access_key = '«abc»'; set \"motherduck_token\" to '«d»'",
                "attach 'postgresql://ann:«p@ss w»@db/x' as a; attach 'host=h password=«pw» user=u' as b",
                "select dblink('password=''«a b»'' user=u'), '{\"user\": \"u\", \"api_key\": \"«k»\"}'",
                "-- was: alter role ann password '«old»'\n/* mysql://u:«p»@h */ select 1",
                "do $$ begin alter role ann password '«inner»'; end $$",
                "alter role ann password '«half typ»\nselect 'the next statement'",
                "select 'never closed\nalter role ann password '«pw»';",
                "create secret (private_key '«-----BEGIN\nabc\n-----END»')",
                "select * from users where password = '«pw»' and api_token = '«0123456789abcdef»'",
                "select 'password', 'x' from t join u on t.token=u.token where token = 'ETH' and token_type = 'bearer of some length'",
                "select 'http://host:80/path', 'a@b', password, 'Password: ' || name || '!' from t where tokens=5"
            })
    void changesOnlyTheSecrets(String marked) {
        MaskedSql masked = MaskedSql.of(marked.replaceAll("[«»]", ""));
        assertThat(masked.text()).isEqualTo(marked.replaceAll("(?s)«.*?»", "****"));
        assertThat(masked.hidesAnything()).isEqualTo(marked.contains("«"));
        assertThat(masked.offsetOf(marked.replaceAll("[«»]", "").length()))
                .isEqualTo(masked.text().length());
    }

    @Test
    void noPrefixOfAStatementShowsAnyOfItsPassword() {
        String sql = "select 1; alter role ann password 'ZZZ ZZ''Z' login;";
        for (int typed = 0; typed <= sql.length(); typed++) {
            assertThat(MaskedSql.of(sql.substring(0, typed) + "\nselect 2").text())
                    .doesNotContain("Z")
                    .endsWith("select 2");
        }
    }

    @Test
    void anyTextCanBeMasked() {
        List<String> pieces = List.of(
                "'",
                "\"",
                "$$",
                "$a$",
                "E'",
                "\\",
                "--",
                "/*",
                "*/",
                "\n",
                " ",
                "password",
                "=",
                "x://u:",
                "@",
                "{",
                "identified",
                "by");
        for (int seed = 0; seed < Integer.getInteger("pintail.fuzzRounds", 5_000); seed++) {
            Random random = new Random(seed);
            String sql = random.ints(random.nextInt(16), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            MaskedSql masked = MaskedSql.of(sql);
            assertThat(masked.offsetOf(random.nextInt(sql.length() + 1)))
                    .as(sql)
                    .isBetween(0, masked.text().length());
        }
    }
}
