package dev.pintail.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class BoundStatementTest {
    private static final Map<String, String> VALUES = Map.of("n", "5", "long_name", "x'); drop table t; --");

    @Test
    void replacesOnlyRealParameters() {
        String typed = "select :n, ':n', \":n\", a::n, l[1:n], {'k':n}, :other, :long_name, :n -- :n";
        BoundStatement bound = BoundStatement.of(typed, VALUES, Dialects.DUCKDB);
        assertThat(bound.sql()).isEqualTo("select $1, ':n', \":n\", a::n, l[1:n], {'k':n}, :other, $2, $3 -- :n");
        assertThat(bound.values()).containsExactly("5", VALUES.get("long_name"), "5");
    }

    @Test
    void mapsOffsetsBackToTheTypedText() {
        String typed = "select :long_name, nope";
        BoundStatement bound = BoundStatement.of(typed, VALUES, Dialects.SQLITE);
        assertThat(bound.sql()).isEqualTo("select ?, nope");
        assertThat(bound.typedOffset(bound.sql().indexOf("nope"))).isEqualTo(typed.indexOf("nope"));
        assertThat(bound.typedOffset(bound.sql().indexOf('?'))).isEqualTo(typed.indexOf(':'));
        assertThat(bound.typedOffset(2)).isEqualTo(2);
    }
}
