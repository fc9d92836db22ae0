package dev.pintail.duckdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.spi.Connection;
import dev.pintail.spi.Query;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanTest extends AdapterFixture {
    @Test
    void measuringWritesNoFileAndChangesNoSetting() throws Exception {
        String copy = "copy (select 1) to '" + file("out.csv") + "'";
        try (Connection connection = connect()) {
            for (String sql : List.of(copy, "with x as (" + copy + ") from x", "set threads = 1")) {
                assertThatThrownBy(() -> connection.plan(Query.of(sql), true))
                        .hasMessageContaining("only a query can be measured");
            }
            assertThat(connection.plan(Query.of(copy), false)).isNotEmpty();
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void parametersAreBound() throws Exception {
        try (Connection connection = connect()) {
            Query query = Query.of("from range(10) t(n) where n < $1;").withParameters(List.of("4"));
            assertThat(connection.plan(query, true).get(0).rows()).hasValue(4);
        }
    }
}
