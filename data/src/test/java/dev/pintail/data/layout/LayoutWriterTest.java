package dev.pintail.data.layout;

import static dev.pintail.data.RowStream.NO_LIMIT;
import static dev.pintail.data.format.Format.MARKDOWN;
import static dev.pintail.data.format.Format.TABLE;
import static dev.pintail.data.format.Format.VERTICAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.data.DuckDbTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutWriterTest extends DuckDbTest {
    private static final String CITIES = "from (values (7, 'Oslo'), (12, null)) t(n, city)";

    @Test
    void table() throws Exception {
        assertThat(print(TABLE, CITIES)).isEqualTo(" n  | city\n----+------\n 7  | Oslo\n 12 | NULL\n(2 rows)\n");
        assertThat(print(TABLE, CITIES, NO_LIMIT, options("no-align")))
                .isEqualTo("n|city\n7|Oslo\n12|NULL\n(2 rows)\n");
        assertThat(print(TABLE, CITIES, NO_LIMIT, options("no-header", "no-footer", "null=")))
                .isEqualTo(" 7  | Oslo\n 12 | \n");
        assertThat(print(TABLE, "select 1 as n, 2 as n where false")).isEqualTo(" n | n\n---+---\n(0 rows)\n");
    }

    @Test
    void markdown() throws Exception {
        assertThat(print(MARKDOWN, CITIES))
                .isEqualTo("| n   | city |\n| --- | ---- |\n| 7   | Oslo |\n| 12  | NULL |\n\n_(2 rows)_\n");
        assertThat(print(MARKDOWN, "select e'a|b\\r\\nc\\n' as \"x|\"", NO_LIMIT, options("no-align", "no-footer")))
                .isEqualTo("| x\\| |\n| --- |\n| a\\|b<br>c<br> |\n");
    }

    @Test
    void vertical() throws Exception {
        assertThat(print(VERTICAL, CITIES))
                .isEqualTo("-[ RECORD 1 ]-\nn    | 7\ncity | Oslo\n-[ RECORD 2 ]-\nn    | 12\ncity | NULL\n(2 rows)\n");
        assertThat(print(VERTICAL, CITIES, NO_LIMIT, options("no-header", "no-footer", "no-align")))
                .isEqualTo("n|7\ncity|Oslo\n\nn|12\ncity|NULL\n");
        assertThat(print(VERTICAL, "select 'sixteen letters.' as a")).startsWith("-[ RECORD 1 ]-------\n");
    }

    @ParameterizedTest
    @CsvSource({
        "1, -1, -1, (1 row)",
        "5, 5, 5, (5 rows)",
        "5000, -1, 40, (40 of 5000 rows)",
        "5000, 2048, -1, (2048 of >2048 rows)",
        "5000, 500, 40, (40 of >500 rows)",
        "5, 0, -1, (0 of >0 rows)",
        "5, -1, 0, (0 of 5 rows)"
    })
    void footerCountsWhatWasPrintedAndFetched(int rows, int limit, int cap, String footer) throws Exception {
        List<String> lines = print(TABLE, "from range(" + rows + ")", limit, options("display=" + cap))
                .lines()
                .toList();
        assertThat(lines).endsWith(footer).hasSize(3 + Integer.parseInt(footer.substring(1, footer.indexOf(' '))));
        assertThat(notes).isEmpty();
    }

    @Test
    void capWithoutAFooterEarnsANote() throws Exception {
        assertThat(print(TABLE, "from range(200) t(i)", NO_LIMIT, options("display=1", "no-footer")))
                .isEqualTo(" i\n---\n 0\n");
        assertThat(notes).containsExactly("printed 1 of 200 rows; pass --display-rows -1 for all of them");
    }

    @Test
    void columnsLineUpOnATerminal() throws Exception {
        String sql = "from (values (e'a\\nb', 1), ('東京🦆', 2), (chr(27) || '[2J', null)) t(\"x\ty\", n)";
        assertThat(print(TABLE, sql, NO_LIMIT, options("terminal", "color", "no-footer"))
                        .lines())
                .containsExactly(
                        " \033[1mx\\ty\033[0m    | \033[1mn\033[0m",
                        "---------+------",
                        " a\\nb    | 1",
                        " 東京🦆  | 2",
                        " \\x1B[2J | \033[2mNULL\033[0m");
    }

    @Test
    void valuesStayAsTheyAreOffATerminal() throws Exception {
        assertThat(print(TABLE, "select e'a\\n' || chr(27) as v", NO_LIMIT, options("no-header", "no-footer")))
                .isEqualTo(" a\n\033\n");
    }

    @Test
    void widthsOnlyGrowAfterTheFirstPage() throws Exception {
        String sql = "select if(i = " + (Page.MAX_ROWS + 5000) + ", 'wide', 'x') as a, 1 as b from range(110000) t(i)";
        List<String> lines = print(TABLE, sql).lines().toList();
        assertThat(lines.stream().distinct())
                .containsExactly(" a | b", "---+---", " x | 1", " x    | 1", " wide | 1", "(110000 rows)");
    }

    @Test
    void hugeValueIsWholeButDoesNotPadOtherRows() throws Exception {
        assertThat(print(TABLE, "from (values (repeat('x', 50000), 1), ('y', 2))")
                        .lines()
                        .map(String::length))
                .containsExactly(10_008, 10_009, 50_005, 10_005, 8);
    }
}
