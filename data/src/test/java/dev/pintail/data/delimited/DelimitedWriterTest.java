package dev.pintail.data.delimited;

import static dev.pintail.data.RowStream.NO_LIMIT;
import static dev.pintail.data.format.Format.CSV;
import static dev.pintail.data.format.Format.TSV;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.data.DuckDbTest;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DelimitedWriterTest extends DuckDbTest {
    @Test
    void quotesOnlyWhatNeedsIt() throws Exception {
        String sql = "select '' as n, null as n, 'a,b' as \"c,\", e'a\\tb' as d, 'say \"x\"' as e, e'a\\n' as f";
        assertThat(print(CSV, sql)).isEqualTo("n,n,\"c,\",d,e,f\n\"\",,\"a,b\",a\tb,\"say \"\"x\"\"\",\"a\n\"\n");
        assertThat(print(TSV, sql, NO_LIMIT, options("no-header")))
                .isEqualTo("\"\"\t\ta,b\t\"a\tb\"\t\"say \"\"x\"\"\"\t\"a\n\"\n");
    }

    @Test
    void valueEqualToTheNullStringIsQuoted() throws Exception {
        assertThat(print(CSV, "select null, '0', 0, 10, ''", NO_LIMIT, options("no-header", "null=0")))
                .isEqualTo("0,\"0\",\"0\",10,\"\"\n");
        assertThat(print(CSV, "select null, '#N/A'", NO_LIMIT, options("no-header", "null=#N/A")))
                .isEqualTo("#N/A,\"#N/A\"\n");
    }

    @Test
    void noRowsLeaveTheHeader() throws Exception {
        assertThat(print(CSV, "select 1 as a where false")).isEqualTo("a\n");
    }

    @Test
    void terminalGetsNoControlCharacters() throws Exception {
        assertThat(print(
                        CSV,
                        "select chr(27) || e'[2J\\r\\n' as \"\007\", null as b",
                        NO_LIMIT,
                        options("terminal", "null=\b")))
                .isEqualTo("\\x07,b\n\"\\x1B[2J\\r\n\",\\x08\n");
    }

    @Test
    void everyTypeOverManyBatchesMatchesDuckDbsOwnFile(@TempDir Path directory) throws Exception {
        execute(
                "create table t as select i, a.* exclude (bignum) from range(2500) r(i), test_all_types() a order by i");
        Path file = directory.resolve("t.csv");
        execute("copy (from t limit 5000) to '" + file + "'");
        assertThat(print(CSV, "from t", 5000, defaults).lines().toList()).isEqualTo(Files.readAllLines(file));
    }
}
