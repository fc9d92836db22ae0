package dev.pintail.core.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.duckdb.DuckDbAdapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Option;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OptionValuesTest {
    private static ConnectRequest apply(String key, String... values) throws DatabaseException {
        return new OptionValues(new DuckDbAdapter(), name -> "'" + name + "'")
                .applyTo(ConnectRequest.of(List.of()), Map.of(key, List.of(values)));
    }

    @Test
    void keysMayUseUnderscores() throws Exception {
        assertThat(apply("no_init", "TRUE").flag(Option.of(Option.Kind.FLAG, "no-init", "")))
                .isTrue();
        assertThat(apply("extension", "a", "b").list(Option.of(Option.Kind.LIST, "extension", "")))
                .containsExactly("a", "b");
    }

    @Test
    void aBadValueIsNamedAsTheUserSpelledIt() {
        assertThatThrownBy(() -> apply("no_init", "yes")).hasMessage("'no_init' takes one of true, false, not 'yes'");
        assertThatThrownBy(() -> apply("init_path", "a", "b")).hasMessage("'init_path' takes one value");
        assertThatThrownBy(() -> apply("init_path", "")).hasMessage("'init_path' takes a path");
        assertThatThrownBy(() -> apply("host", "h")).hasMessage("the duckdb adapter has no option 'host'");
    }
}
