package dev.pintail.cli;

import static dev.pintail.cli.Outcome.query;
import static dev.pintail.cli.Outcome.success;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryFlagsTest {
    private static final String FAILS_LATE = "select if(i = 900000, error('late'), i) from range(1000000) t(i)";

    @TempDir
    Path folder;

    private String file(String name) {
        return folder.resolve(name).toString();
    }

    @Test
    void runsSourcesInTheOrderTypedAndSplitsEachOnItsOwn() throws IOException {
        Files.writeString(folder.resolve("b.sql"), "select 'b'\r\n-- open end", UTF_16);
        byte[] stdin = "\uFEFFselect 'd'".getBytes(UTF_8);
        assertThat(Outcome.of(
                        stdin,
                        false,
                        "query",
                        "--no-init",
                        "-tAc",
                        "select 'a'",
                        "-f",
                        file("b.sql"),
                        "-c",
                        "select 'c'",
                        "-f",
                        "-"))
                .isEqualTo(success("a\nb\nc\nd\n"));
        assertThat(Outcome.of(stdin, false, "query", "--no-init", "-tA")).isEqualTo(success("d\n"));
    }

    @Test
    void sqlitesIntegersAmongRealsAreNotAllTakenForIntegers() {
        String sql = "select column1 n from (values (1), (1.5), (9e999))";
        assertThat(query("-a", "sqlite", "-c", sql, "--format", "sql", "--to-dialect", "sqlite"))
                .isEqualTo(success("INSERT INTO \"result\" (\"n\") VALUES\n(1),\n(1.5),\n(9e999);\n"));
    }

    @Test
    void sqlitesMixedValuesAreInsertedAsThemselves() {
        String sql = "values (1), ('it''s'), (x'00ff'), (2.0), (null)";
        assertThat(query("-a", "sqlite", "-c", sql, "--format", "sql", "--to-dialect", "sqlite")
                        .out())
                .endsWith("(1),\n('it''s'),\n(X'00ff'),\n(2.0),\n(NULL);\n");
        assertThat(query("-a", "sqlite", "-c", sql, "--format", "sql", "--to-dialect", "postgresql")
                        .out())
                .contains("('1'),\n('it''s'),");
    }

    @Test
    void reportsEveryCut() {
        assertThat(query("--limit", "3", "--display-rows", "1", "-Ac", "from range(9)"))
                .isEqualTo(new Outcome(
                        0,
                        "range\n0\n(1 of >3 rows)\n",
                        "note: results truncated at --limit 3; pass --limit -1 for all rows\n"));
        assertThat(query("--display-rows", "1", "-tc", "from range(9)").err()).contains("--display-rows -1");
        assertThat(query("--limit", "1", "--result", "last", "-Ac", "from range(9); set threads = 1")
                        .out())
                .isEqualTo("range\n0\n(1 of >1 rows)\n");
    }

    @Test
    void choosesAmongResultSets() {
        String script = "select 1; create table t (a int); select 2; select 3; drop table t";
        assertThat(query("--result", "2", "-tAc", script)).isEqualTo(success("2\n"));
        assertThat(query("--result", "last", "--csv", "-tc", script)).isEqualTo(success("3\n"));
        assertThat(query("--csv", "-tc", "select 1; set threads = 1")).isEqualTo(success("1\n"));
        assertThat(query("--result", "1", "-tAc", "select 1; " + FAILS_LATE).code())
                .isEqualTo(1);
        Outcome refused = query("--json", "-c", script);
        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("3 result sets", "--result");
    }

    @Test
    void continuesAfterAnErrorAndStillFails() {
        Outcome outcome =
                query("--on-error", "continue", "--stats", "-tAc", "select error('x');\nselect 1.5 as a, 'x' as b");
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.out()).isEqualTo("1.5|x\n");
        assertThat(outcome.err().replaceAll("\"elapsed_ms\":\\d+", "\"elapsed_ms\":0"))
                .isEqualTo("""
                pintail: error: Invalid Input Error: x
                  in the statement at line 1
                {"status":"error","statements":2,"rows":1,"truncated":false,"limit":null,"elapsed_ms":0,\
                "columns":[{"name":"a","type":"#.#"},{"name":"b","type":"s"}],"error":"Invalid Input Error: x"}
                """);
    }

    @Test
    void bindsParameters() {
        assertThat(query("--param", "s='; select 2 --=", "--param", "n=2", "-tAc", "select :s, ':s'; select :n * :n"))
                .isEqualTo(success("'; select 2 --=|:s\n4\n"));
        assertThat(query("--param", "typo=1", "-c", "select 1").err()).startsWith("note: --param typo is not used");
    }

    @Test
    void coloursOnlyWhenAskedAndNeverInAFile() throws IOException {
        assertThat(query("--color", "always", "-c", "select null").out()).contains("\u001b[");
        assertThat(query("--color", "auto", "--null-string", "∅", "-tAc", "select null"))
                .isEqualTo(success("∅\n"));
        query("--color", "always", "-o", file("x.txt"), "-c", "select null");
        assertThat(Files.readString(folder.resolve("x.txt")))
                .isEqualTo(query("-c", "select null").out());
    }

    @ParameterizedTest
    @CsvSource({"x.csv", "x.parquet", "x.arrow", "x.json.gz", "x.txt"})
    void aFailureOrTimeoutLeavesTheOldFile(String name) throws IOException {
        Path old = Files.writeString(folder.resolve(name), "old");
        assertThat(query("-o", file(name), "-c", FAILS_LATE))
                .isEqualTo(new Outcome(1, "", "pintail: error: Invalid Input Error: late\n"));
        assertThat(query("-o", file(name), "--on-error", "continue", "-c", FAILS_LATE)
                        .code())
                .isEqualTo(1);
        assertThat(query("-o", file(name), "-c", "select 1; select nope").code())
                .isEqualTo(1);
        assertThat(query("-o", file(name), "--timeout", "0.2", "-c", "from range(1000000000000000)"))
                .isEqualTo(new Outcome(4, "", "pintail: error: timed out after 0.2s\n"));
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void aFolderGetsAFileForEachResult() {
        assertThat(query("--csv", "-o", file("out") + "/", "-c", "select 1 a; select 2 b")
                        .code())
                .isZero();
        assertThat(folder.resolve("out/results_1.csv")).hasContent("a\n1");
        assertThat(folder.resolve("out/results_2.csv")).hasContent("b\n2");
    }

    @Test
    void refusesBadOutputBeforeRunningAnything() {
        assertThat(query(file("a.db"), "-o", file("no/x.csv"), "-c", "create table t (a int)")
                        .code())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
        query(file("a.db"), "-c", "create table t as select 5");
        assertThat(query(file("a.db"), "--csv", "-o", file("a.db"), "-c", "from t")
                        .err())
                .contains("would replace");
        assertThat(query("-r", file("a.db"), "-tAc", "from t")).isEqualTo(success("5\n"));
        assertThat(Outcome.of(new byte[0], true, "query", "--format", "parquet", "-c", "select 1")
                        .err())
                .contains("is binary");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            --limt 3                    => 2 => unknown flag --limt. Did you mean --limit?
            --md_tokn=hunter2           => 2 => unknown flag --md_tokn. Did you mean --md_token?
            --limit many                => 2 => --limit takes a whole number, or -1 for all rows, not 'many'
            --timeout 0                 => 2 => --timeout takes a number of seconds above 0, not '0'
            --format xml                => 2 => --format takes one of table,
            --csv --json                => 2 => --csv and --json each choose a format
            --on-error panic            => 2 => --on-error takes one of stop, continue
            --result 2 --format none    => 2 => --result 2 is out of range
            --param hunter2             => 2 => --param takes NAME=VALUE
            -a oracle                   => 2 => there is no adapter named 'oracle'
            -f /no/such.sql             => 2 => cannot read /no/such.sql: no such file
            -o x.avro                   => 2 => Pintail does not write .avro files
            --json --to-delimiter ;     => 2 => --to-delimiter does not apply to json
            --csv --to-delimiter ab     => 2 => --to-delimiter takes one
            --csv --to-date-format %Q   => 2 => --to-date-format takes a format
            --format arrow --to-option stripe_size=9000 => 2 => --to-option takes KEY=VALUE with one of compression_level,
            --format orc --to-option stripe_size=9 => 2 => --to-option stripe_size takes a whole number from 1024
            --csv --to-compression snappy => 2 => --to-compression takes one of none, gzip, zstd for csv
            -o x.csv.gz --to-compression zstd => 2 => --to-compression zstd contradicts the name
            -o x.xlsx --to-sheet a/b    => 2 => --to-sheet takes
            --sheet 1                   => 2 => --sheet is for data files
            --memory-limit lots         => 2 => --memory-limit takes a size
            -o                          => 2 => missing required parameter for option '--output'
            /no/such.csv                => 3 => cannot open /no/such.csv: no such file
            /no/such                    => 3 => cannot open /no/such: no such file
            /                           => 3 => cannot open /: it is a folder
            """)
    void badInputGetsOneLine(String flags, int code, String message) {
        Outcome outcome = query(("-c|select 1|" + flags.replace(' ', '|')).split("\\|"));
        assertThat(outcome.code()).isEqualTo(code);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err())
                .startsWith("pintail: error: " + message)
                .hasLineCount(1)
                .doesNotContain("hunter2");
    }

    @Test
    void flagsForTheInputAndTheOutputStayApart() throws Exception {
        Files.writeString(Path.of(file("t.txt")), "a:-\n");
        assertThat(query(
                        file("t.txt"),
                        "--input-format",
                        "csv",
                        "--delimiter",
                        ":",
                        "--no-input-header",
                        "--input-null-string",
                        "-",
                        "-c",
                        "from t",
                        "--csv",
                        "--to-delimiter",
                        ";",
                        "--null-string",
                        "none"))
                .isEqualTo(success("column0;column1\na;none\n"));
    }

    @Test
    void aMalformedFileIsAFailureOfTheData() throws Exception {
        Files.writeString(Path.of(file("t.csv")), "a,b\n1,2\n3,4,5\n");
        Outcome outcome = query(file("t.csv"), "-c", "from t");
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err()).contains("line 3");
    }

    @Test
    void aSingleTransactionKeepsAllOrNothing() {
        String database = file("one.duckdb");
        assertThat(query(database, "-1", "-c", "create table t(n int); insert into t values (1)"))
                .isEqualTo(success(""));
        assertThat(query(database, "-1", "-c", "insert into t values (2); select nope")
                        .code())
                .isEqualTo(1);
        assertThat(query(database, "-tAc", "from t")).isEqualTo(success("1\n"));
    }

    @Test
    void aPlanKeepsItsLinesOnATerminal() {
        Outcome plan = Outcome.of(new byte[0], true, "query", "--no-init", "-c", "explain from range(3)");
        assertThat(plan.out()).containsIgnoringCase("range").doesNotContain("\\n", "explain_key");
        assertThat(plan.out().lines()).hasSizeGreaterThan(2);
    }

    @Test
    void withoutSqlItSaysHowToGiveSome() {
        assertThat(query().code()).isEqualTo(2);
        assertThat(query("-c", "-- nothing today")).isEqualTo(success(""));
        assertThat(Outcome.of(new byte[0], false, "-c", "select 1").err()).contains("It belongs to 'pintail query'");
    }

    @Test
    void showsAStackTraceOnlyForDebug() {
        assertThat(query("--debug", "-c", "select nope").err()).contains("\tat dev.pintail");
        assertThat(query("--help").out()).contains("Examples:", "--init-path");
    }
}
