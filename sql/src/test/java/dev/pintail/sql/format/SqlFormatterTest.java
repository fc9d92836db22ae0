package dev.pintail.sql.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.Dialects;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SqlFormatterTest {
    private static final List<Dialect> DIALECTS =
            List.of(Dialects.DUCKDB, Dialects.POSTGRES, Dialects.SQLITE, Dialects.MYSQL, SqlFormatter.ANY_DIALECT);
    private static final List<String> PIECES =
            List.of(("SELECT FROM WHERE JOIN ON AND OR NOT CASE WHEN THEN ELSE END AS WITH UNION"
                            + " GROUP BY ORDER IN OVER BETWEEN VALUES SET UPDATE LIMIT Name t.Col COUNT a_rather_long_name_for_a_column x E N"
                            + " 1 2.5 1e 'a' '' 'B\\' \"Q\" `b` $$x$$ :p $1 ? , , , , ; . * - - + / < > = ! | : :: @ # % & $ \\ ( ) [ ] { } é 🦆"
                            + " --c\n --d\n /*c*/ /*\n*/ {{v}} {%t%} ${v} ' \" \u00a0")
                    .split(" ", -1));
    private static final List<String> GAPS = List.of("", " ", " ", " ", " ", "  ", "\n", "\n\n", "\t", "\r\n");

    /** Under -Dpintail.acceptScreens it writes the formatted sample. */
    @Test
    void laysTheSampleOut() throws IOException {
        Path folder = Path.of("src/test/resources/format");
        List<String> notes = new ArrayList<>();
        String formatted =
                SqlFormatter.format(Files.readString(folder.resolve("sample.sql")), Dialects.DUCKDB, notes::add);
        if (System.getProperty("pintail.acceptScreens") != null) {
            Files.writeString(folder.resolve("sample.formatted.sql"), formatted);
        }
        assertThat(notes).isEmpty();
        assertThat(formatted).isEqualTo(Files.readString(folder.resolve("sample.formatted.sql")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '~', textBlock = """
            SELECT Name,t.Order,1 AS From,COUNT(*)     ==> select Name, t.Order, 1 as From, count(*)
            SELECT Date,Year,Key,Desc,MyFunc(1)        ==> select Date, Year, Key, Desc, MyFunc(1)
            SELECT 1- -1,a=-1,a<-1,a<->b,a@>b          ==> select 1 - -1, a = -1, a<-1, a<->b, a@>b
            SELECT j?|a,j@?'x',a=?,a=:End,@From        ==> select j?|a, j@?'x', a = ?, a = :End, @From
            SELECT X'FF',N'A',U&'B',1e-5,1 e5,1.e2     ==> select X'FF', N'A', U&'B', 1e-5, 1 e5, 1.e2
            SELECT 'a'  'b','c'⏎'d'                    ==> select⏎    'a'  'b',⏎    'c'⏎'d'
            SELECT $t$ A,B $$ $t$,COUNT (1)            ==> select $t$ A,B $$ $t$, count (1)
            SELECT [Order,  Details],`A  B`,v:End      ==> select [Order,  Details], `A  B`, v:End
            SELECT 1 FROM my-project.ds.t,b-c.d.e      ==> select 1⏎from my-project.ds.t, b-c.d.e
            SELECT $1 FROM @stage/In/a-b.csv           ==> select $1⏎from @stage/In/a-b.csv
            SELECT CAST(a AS ARRAY<INT>),%(End)s,%s    ==> select cast(a as ARRAY<INT>), %(End)s, %s
            SELECT t_{{ A,b }},'{{ var('A,b') }}',${X} ==> select t_{{ A,b }}, '{{ var('A,b') }}', ${X}
            {{ config(a=1) }}⏎SELECT a,b               ==> {{ config(a=1) }}⏎select a, b
            SELECT a #  A,B⏎,b // C,D                  ==> select⏎    a #  A,B⏎        ,⏎    b // C,D
            SET a.b=c-d;SELECT 1                       ==> SET a.b=c-d;⏎select 1
            \\set A  1⏎.mode  csv⏎SELECT 1⏎GO⏎SELECT 2 ==> \\set A  1⏎.mode  csv⏎select 1⏎GO⏎select 2
            -- fmt: off⏎SELECT  1;⏎-- fmt: on⏎SELECT 2 ==> -- fmt: off⏎SELECT  1;⏎-- fmt: on⏎select 2
            SELECT'a'AS"B",5--3⏎,1                     ==> select⏎    'a' as "B",⏎    5--3⏎        ,⏎    1
            SELECT 1 -- one⏎;                          ==> select 1  -- one⏎;
            """)
    void keepsWhatADatabaseOrAToolCouldReadDifferently(String sql, String expected) {
        assertThat(SqlFormatter.format(sql.replace('⏎', '\n'), SqlFormatter.ANY_DIALECT))
                .isEqualTo(expected.replace('⏎', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '~', textBlock = """
            SELECT 'it\\'s,A',1;SELECT  2              ==> depends on the database
            SELECT /* a /* b */ 1,2 */ 3               ==> depends on the database
            SELECT q'[it's,A]'                         ==> depends on the database
            SELECT 1 # don't⏎,'A,B'                    ==> depends on the database
            COPY t FROM STDIN;⏎SELECT	A,B⏎\\.           ==> data follows
            DELIMITER $⏎SELECT  1$                     ==> DELIMITER
            {% raw %}SELECT  1{% endraw %}             ==> template block
            SELECT 'a,'B,C'                            ==> never closed
            SELECT (1,2                                ==> a ( is never closed
            SELECT 1,2)                                ==> a ) closes nothing
            """)
    void saysWhatItLeaves(String sql, String reason) {
        List<String> notes = new ArrayList<>();
        String text = sql.replace('⏎', '\n') + "\n";
        assertThat(SqlFormatter.format("SELECT 0;\n\n" + text, SqlFormatter.ANY_DIALECT, notes::add))
                .isEqualTo("select 0;\n\n" + text);
        assertThat(notes).singleElement().asString().matches("line [34]: .*").contains(reason);
    }

    @Test
    void aKnownDialectSettlesTheDoubt() {
        assertThat(SqlFormatter.format("SELECT 'it\\'s,A',1 # don't", Dialects.MYSQL))
                .isEqualTo("select 'it\\'s,A', 1  # don't\n");
        assertThat(SqlFormatter.format("SELECT '\\',[1,2],a#b", Dialects.POSTGRES))
                .isEqualTo("select '\\', [1, 2], a#b\n");
    }

    @Test
    void aRoutineStaysWhole() {
        String trigger = "CREATE TRIGGER g AFTER INSERT ON t BEGIN\n  UPDATE t SET a=1;\n  DELETE FROM u;\nEND;\n";
        assertThat(SqlFormatter.format(trigger + "SELECT 1", Dialects.SQLITE)).isEqualTo(trigger + "\nselect 1\n");
    }

    @Test
    void aStatementPastALimitStays() {
        for (String sql : List.of(
                "SELECT " + "(".repeat(100_000) + ")".repeat(100_000),
                "SELECT '" + "x".repeat(SqlFormatter.LONGEST_STATEMENT) + "'")) {
            List<String> notes = new ArrayList<>();
            assertThat(SqlFormatter.format(sql, Dialects.DUCKDB, notes::add).equals(sql + "\n"))
                    .isTrue();
            assertThat(notes).singleElement().asString().containsAnyOf("more than 200 deep", "longer than 2000000");
        }
    }

    @Test
    void theCursorStaysBesideItsCharacter() {
        String before = "SELECT a,b   FROM t";
        String after = SqlFormatter.format(before, Dialects.DUCKDB);
        assertThat(SqlFormatter.mapOffset(before, after, before.indexOf("FROM")))
                .isEqualTo(after.indexOf("from"));
        assertThat(SqlFormatter.mapOffset(before, after, before.indexOf("b") + 1))
                .isEqualTo(after.indexOf("b") + 1);
    }

    @Test
    void anyTextKeepsItsTokensAndSettlesInOnePass() {
        int rounds = Integer.getInteger("pintail.fuzzRounds", 3_000);
        int changed = 0;
        for (int seed = 0; seed < rounds; seed++) {
            Random random = new Random(seed);
            Dialect dialect = DIALECTS.get(seed % DIALECTS.size());
            String sql = "SELECT " + soup(random, 0, seed % 3 == 0 ? PIECES.size() : PIECES.size() - 3);
            String once = SqlFormatter.format(sql, dialect);
            assertThat(SqlFormatter.format(once, dialect))
                    .as("seed %d: %s", seed, sql)
                    .isEqualTo(once);
            assertThat(tokens(once, dialect)).as("seed %d: %s", seed, sql).isEqualTo(tokens(sql, dialect));
            changed += once.startsWith("select") ? 1 : 0;
        }
        assertThat(changed).isGreaterThan(rounds / 3);
    }

    private static String soup(Random random, int depth, int pieces) {
        StringBuilder sql = new StringBuilder();
        for (int left = random.nextInt(depth == 0 ? 25 : 10); left > 0; left--) {
            String piece = PIECES.get(random.nextInt(pieces));
            boolean pairs = "()[]{}CASE".contains(piece) && random.nextInt(9) > 0;
            sql.append(
                    !pairs
                            ? piece
                            : depth > 3
                                    ? "1"
                                    : piece.equals("CASE")
                                            ? " CASE " + soup(random, depth + 1, pieces) + " END "
                                            : "(" + soup(random, depth + 1, pieces) + ")");
            sql.append(GAPS.get(random.nextInt(GAPS.size())));
        }
        return sql.toString();
    }

    /** By the lexer alone: the code, and then the comments. */
    private static List<String> tokens(String sql, Dialect dialect) {
        return Lexer.tokens(sql, dialect).stream()
                .filter(token -> token.kind() != Token.Kind.WHITESPACE)
                .sorted(Comparator.comparing(token -> token.kind() == Token.Kind.COMMENT))
                .map(token -> token.kind() == Token.Kind.WORD
                        ? token.text(sql).toLowerCase(Locale.ROOT)
                        : token.text(sql).stripTrailing())
                .toList();
    }
}
