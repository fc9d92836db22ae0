package dev.pintail.cli;

import static dev.pintail.cli.Outcome.query;
import static dev.pintail.cli.Outcome.success;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs on which tools of this kind go wrong, from the command line to its output. */
class QueryCasesTest {
    /** ¶ is a line end. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            select 'a;b'; select 'it''s;';                        => a;b¶it's;
            select 'żółć日本';select 2;                            => żółć日本¶2
            -- it's a note; really¶¶select 7; -- end              => 7
            select current_query() /* ; */ ,  1 in (1) ;          => select current_query() /* ; */ ,  1 in (1) ;|true
            select '1.10', '007', '1e3'                           => 1.10|007|1e3
            select 2e23::double, 0.1::float                       => 2e+23|0.1
            select 170141183460469231731687303715884105727        => 170141183460469231731687303715884105727
            select 18446744073709551615::ubigint                  => 18446744073709551615
            select 'infinity'::timestamp, date '0044-03-15 (BC)'  => infinity|0044-03-15 (BC)
            select timetz '01:02:03+04'                           => 01:02:03+04
            select ['a b','c,d',null,''], 'b'::enum('a','b')      => [a b, 'c,d', NULL, '']|b
            select '0101'::bit                                    => 0101
            """)
    void printsTheRightValue(String sql, String expected) {
        assertThat(query("-tAc", sql.replace('¶', '\n'))).isEqualTo(success(expected.replace('¶', '\n') + "\n"));
    }

    @Test
    void anErrorEndsTheScriptAndIsMarked() {
        assertThat(query("-tAc", "select 1; select nope; select 3;")).isEqualTo(new Outcome(1, "1\n", """
                pintail: error: Binder Error: Referenced column "nope" was not found because the FROM clause is missing
                  at line 1, column 18:
                    … select nope;
                             ^^^^
                """));
    }

    @Test
    void sqlThatTheLexerCannotFinishReachesTheDatabase() {
        assertThat(query("-c", "select 'a; select 2").err()).contains("Parser Error: unterminated string");
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "markdown", "vertical", "csv", "tsv", "json", "jsonl"})
    void repeatedNamesKeepAllThreeColumns(String format) {
        assertThat(query("--format", format, "-c", "select 7 as n, 8 as n, 9 as m")
                        .out())
                .containsSubsequence("7", "8", "9");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.parquet", "x.arrow", "x.json", "x.jsonl.gz"})
    void repeatedNamesBecomeUniqueWhereTheyMust(String name, @TempDir Path folder) {
        String file = folder.resolve(name).toString();
        assertThat(query("-o", file, "-c", "select 1 as n, 2 as n, 3 as m").code())
                .isZero();
        assertThat(query(file, "--csv", "-c", "from x")).isEqualTo(success("n,n_1,m\n1,2,3\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "markdown", "vertical", "csv", "tsv", "json", "jsonl"})
    void controlCharactersNeverReachATerminal(String format) {
        String sql = "select chr(27) || '[2J' as \"\u009b\"; select error(chr(27) || '[2J')";
        Outcome outcome = Outcome.of(new byte[0], true, "query", "--no-init", "--stats", "--format", format, "-c", sql);
        assertThat(outcome.out()).contains("[2J").doesNotContain("\u001b", "\u009b");
        assertThat(outcome.err()).contains("[2J").doesNotContain("\u001b", "\u009b");
    }
}
