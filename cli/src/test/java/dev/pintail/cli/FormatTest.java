package dev.pintail.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
    private static final String UGLY = "SELECT a,'é\nx' -- why\nFROM t";
    private static final String NEAT = "select\n    a,\n    'é\nx'  -- why\nfrom t\n";
    private static final String TABLES = """
            CREATE TABLE Orders(Id INTEGER PRIMARY KEY,Amount DECIMAL(8,2) NOT NULL DEFAULT -1,Note TEXT,"Group" INT);
            INSERT INTO Orders VALUES(1,10.5,'it''s -- no  comment',1),(2,-3,NULL,1),(3,700,'A,B /* C */',2);
            INSERT INTO Orders(Id)VALUES(4)ON CONFLICT(Id)DO UPDATE SET Note='x';UPDATE Orders SET"Group"=-Id WHERE"Group"IS NULL;
            """;
    private static final List<String> PORTABLE = List.of(
            "SELECT 1- -1 AS a,2--1\n AS b,3*-2 AS c,1e1+1 AS d,5%3 AS e,4/*x*//2 AS f,1<-1 AS g",
            "SELECT Id,Note||'  '||Note AS Twice FROM Orders WHERE Amount BETWEEN-5 AND 1000 AND NOT Id IN(4,5)OR Note LIKE'%--%'ORDER BY 1",
            "WITH Sums AS(SELECT\"Group\",SUM(Amount)AS Total -- all\n,COUNT(*)FILTER(WHERE Amount>0)AS Paid FROM Orders GROUP BY 1)"
                    + "SELECT s.*,CASE WHEN Total>100 THEN'big enough to be of interest'WHEN Total<0 THEN'below nothing'ELSE'small'END AS Size,"
                    + "RANK()OVER(ORDER BY Total DESC)AS Place FROM Sums s LEFT JOIN Orders o ON o.Id=s.Paid ORDER BY Place LIMIT 5",
            "SELECT Id AS Key FROM Orders WHERE EXISTS(SELECT 1)EXCEPT SELECT 2 UNION ALL SELECT CAST('7'AS INT)ORDER BY 1");
    private static final Map<String, List<String>> SPECIAL = Map.of(
            "duckdb",
                    List.of(
                            "SELECT{'End':1,'b':[1,2][1:-1]}AS s,7//2 AS q,2**3 AS p,$a$ X,Y $a$ AS d,1::TEXT||'a'\n'b'AS t",
                            "FROM Orders SELECT*EXCLUDE(Note),Next:Id+1 ORDER BY ALL"),
            "sqlite", List.of("SELECT X'4142'AS[A,  B],1 AS`C  D`,'{\"a\":1}'->>'a'AS j,1<<2 AS s,'a' 'Alias'"),
            "postgres",
                    List.of(
                            "SELECT 'a'\n'b'AS j,E'\\',A'AS e,U&'\\0041'AS u,5#3 AS x,@ -5 AS m,2^ -1.0 AS p",
                            "SELECT '{\"a\":1}'::JSONB?|ARRAY['a','b']AS k,POINT(0,0)<->POINT(3,4)AS d,/* a /* b */ ,c */1 AS n"));

    @TempDir
    Path folder;

    private static Outcome format(String stdin, String... args) {
        return Outcome.of(
                stdin.getBytes(UTF_8),
                false,
                Stream.concat(Stream.of("format"), Stream.of(args)).toArray(String[]::new));
    }

    @Test
    void stdinGoesToStdout() {
        assertThat(format(UGLY)).isEqualTo(Outcome.success(NEAT));
        assertThat(format("")).isEqualTo(Outcome.success(""));
        assertThat(format(NEAT, "--check")).isEqualTo(Outcome.success(""));
        assertThat(format(UGLY, "--check", "-")).isEqualTo(new Outcome(1, "", ""));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, LF",
        "UTF-8, true, CRLF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, false, LF",
        "UTF-8, false, CR"
    })
    void aFileKeepsItsEncodingAndLineEnds(String encoding, boolean marked, String ends) throws IOException {
        Function<String, byte[]> stored = text -> ((marked ? "\uFEFF" : "")
                        + text.replace("\n", ends.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(Charset.forName(encoding));
        Path file = Files.write(folder.resolve("a.sql"), stored.apply(UGLY));
        assertThat(format("", "--check", file.toString())).isEqualTo(new Outcome(1, "would format " + file + "\n", ""));
        assertThat(file).hasBinaryContent(stored.apply(UGLY));
        assertThat(format("", file.toString())).isEqualTo(Outcome.success("formatted " + file + "\n"));
        assertThat(file).hasBinaryContent(stored.apply(NEAT));
        assertThat(format("", "--check", file.toString())).isEqualTo(Outcome.success(""));
    }

    @Test
    void aFileThatIsNotTextIsNamedAndHoldsUpNoOther() throws IOException {
        byte[] latin = UGLY.getBytes(StandardCharsets.ISO_8859_1);
        Path bad = Files.write(folder.resolve("a.sql"), latin);
        Path good =
                Files.writeString(Files.createDirectory(folder.resolve("below")).resolve("b.SQL"), UGLY);
        Path other = Files.writeString(folder.resolve("notes.txt"), UGLY);
        Outcome outcome = format("", folder.toString());
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err()).contains("a.sql: line 1 is not valid UTF-8");
        assertThat(bad).hasBinaryContent(latin);
        assertThat(Files.readString(good)).isEqualTo(NEAT);
        assertThat(Files.readString(other)).isEqualTo(UGLY);
    }

    @Test
    void aMissingFileStopsItBeforeAnyChange() throws IOException {
        Path good = Files.writeString(folder.resolve("a.sql"), UGLY);
        Outcome outcome = format("", good.toString(), folder.resolve("gone.sql").toString());
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.err()).contains("gone.sql: there is no such file");
        assertThat(Files.readString(good)).isEqualTo(UGLY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void aFormattedScriptGivesTheSameResults(String database) {
        String script = TABLES + String.join(";", PORTABLE) + ";" + String.join(";", SPECIAL.get(database))
                + ";DROP TABLE Orders";
        String target = database.equals("postgres") ? Postgres.create("formatted") : database + "::memory:";
        Outcome expected = Outcome.of(script.getBytes(UTF_8), false, "query", target, "--markdown");
        assertThat(expected.code()).as(expected.err()).isZero();
        assertThat(expected.out()).contains("below nothing");
        Outcome named = format(script, "--dialect", database);
        assertThat(named.err()).isEmpty();
        for (String formatted : List.of(named.out(), format(script).out())) {
            assertThat(formatted).contains("1 - -1 as a", "\nleft join Orders o on o.Id = s.Paid\n");
            assertThat(Outcome.of(formatted.getBytes(UTF_8), false, "query", target, "--markdown")
                            .out())
                    .as(formatted)
                    .isEqualTo(expected.out());
        }
    }
}
