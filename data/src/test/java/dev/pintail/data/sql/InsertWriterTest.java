package dev.pintail.data.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.data.DuckDbTest;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.SqlDialect;
import dev.pintail.data.text.RandomSql;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** DuckDB runs what is written. PostgreSQL and SQLite do so in interop. */
class InsertWriterTest extends DuckDbTest {
    @Test
    void randomTypesComeBack() throws Exception {
        for (int seed = 0; seed < Integer.getInteger("pintail.types", 150); seed++) {
            var sql = new RandomSql(seed * 0x9E3779B97F4A7C15L);
            RandomSql.Type type = sql.type(seed % 3);
            // Their text does not say of what type the value is.
            if (type.name().matches("(?s).*(variant|union|tuple).*")) {
                continue;
            }
            String values = IntStream.range(0, 8)
                    .mapToObj(k -> "(" + sql.orNull(type) + ")")
                    .collect(Collectors.joining(", "));
            execute("create or replace table t as from (values " + values + ") s(v)");
            execute("create or replace table result as from t limit 0");
            execute(print(Format.SQL, "from t"));
            assertThat(texts("from result")).as(values).isEqualTo(texts("from t"));
        }
    }

    @Test
    void quotesNamesAndEndsEachStatement() throws Exception {
        String sql = print(
                Format.SQL,
                "select i as \"a\"\"b\", 'it''s' a from range(201) r(i)",
                RowStream.NO_LIMIT,
                defaults.withTable(List.of("s", "my t")));
        assertThat(sql)
                .startsWith("INSERT INTO \"s\".\"my t\" (\"a\"\"b\", \"a\") VALUES\n(0, 'it''s'),\n")
                .endsWith("VALUES\n(200, 'it''s');\n");
        assertThat(sql.lines().filter(line -> line.endsWith(";"))).hasSize(3);
        assertThat(print(Format.SQL, "select 1 where false")).isEmpty();
    }

    @Test
    void refusesWhatPostgresCannotHold() {
        assertThatThrownBy(() -> print(
                        Format.SQL, "select chr(0) v", RowStream.NO_LIMIT, defaults.withDialect(SqlDialect.POSTGRESQL)))
                .hasMessageContaining("column \"v\": PostgreSQL's text cannot hold the zero byte");
    }
}
