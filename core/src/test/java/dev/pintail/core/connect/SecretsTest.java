package dev.pintail.core.connect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.ConnectRequest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SecretsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            postgresql://ann:a b@c@db/x            => postgresql://ann:****@db/x
            x://u:p%21ss@h failed for p!ss         => x://u:****@h failed for ****
            x://me@corp:it's@h                     => x://me@corp:****@h
            md:db?motherduck_token=abc.def&x=1     => md:db?motherduck_token=****&x=1
            host=h password='a b' user=u           => host=h password='****' user=u
            jdbc:x://h;PWD={a;b};UID=u             => jdbc:x://h;PWD={****};UID=u
            x://u:e@host refused the session       => x://u:****@host refused the session
            http://host:80/path for a@b, c=d       => http://host:80/path for a@b, c=d
            """)
    void hidesWhatATextGivesAway(String text, String expected) {
        assertThat(Secrets.NONE.redact(text)).isEqualTo(expected);
    }

    @Test
    void hidesSecretOptionsAndKeepsThemOutOfTheLabel() throws Exception {
        ConnectionPlan bare = ConnectionPlan.of(List.of("md:pond?motherduck_token=first-secret"));
        ConnectionPlan plan =
                new ConnectionPlan(bare.adapter(), bare.request().withOption("md_token", List.of("second")));
        assertThat(Secrets.of(plan).redact("bad first-secret, bad second")).isEqualTo("bad ****, bad ****");
        assertThat(plan.targetName()).isEqualTo("md:pond?motherduck_token=****");
        assertThat(new ConnectionPlan(
                                bare.adapter(),
                                ConnectRequest.of(List.of("postgresql://me:a?b@db:5432/shop?sslmode=require")))
                        .targetName())
                .isEqualTo("shop@db:5432");
    }
}
