package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Screen;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResultsTest {
    private static final int FIRST_ROW = 12;
    private IdeDriver ide;

    @BeforeEach
    void open() throws Exception {
        ide = IdeDriver.open("");
    }

    @AfterEach
    void close() throws Exception {
        ide.close();
    }

    private static int columnOf(Screen screen, String glyph, int y) {
        return IntStream.range(0, screen.width())
                .filter(x -> screen.glyph(x, y).equals(glyph))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void repeatedNamesAreSeparateColumns() {
        assertThat(ide.run("select 1 as n, 2 as n, 3 as m")).contains("n #  n #  m #", "1    2    3");
    }

    @Test
    void textThatLooksLikeANumberStaysAsItIs() {
        assertThat(ide.run("select '1.' || '10' a, '0' || '07' b, '1e' || '3' c"))
                .contains("1.10  007  1e3");
    }

    @Test
    void columnsLineUpAroundLineBreaksWideTextAndEmoji() {
        assertThat(ide.run("select unnest(['a' || chr(10) || 'b', '東京', '🦆', '👨‍👩‍👧', 'e\u0301']) v, '@' w"))
                .contains("a⏎b   @", "東京  @", "🦆    @");
        Screen screen = ide.settled();
        assertThat(IntStream.range(0, 5).map(row -> columnOf(screen, "@", FIRST_ROW + row)))
                .containsOnly(columnOf(screen, "w", FIRST_ROW - 1));
    }

    @Test
    void anEscapeCharacterIsShownEscapedAndCopiedAsItIs() {
        assertThat(ide.run("select chr(27) || '[2J' as \"a\033b\"")).contains("\\x1B[2J", "a\\x1Bb s");
        assertThat(ide.press("<space>").text()).contains("│ \\x1B[2J  ").doesNotContain("\033");
        ide.press("c").settled();
        assertThat(ide.copied).containsExactly("\033[2J");
    }

    @Test
    void nullLooksUnlikeAnyTextAndCopiesAsNothing() {
        ide.run("select unnest(['first', '∅ null', null]) v");
        Screen screen = ide.settled();
        int x = columnOf(screen, "∅", FIRST_ROW + 1);
        assertThat(screen.style(x, FIRST_ROW + 2)).isNotEqualTo(screen.style(x, FIRST_ROW + 1));
        ide.press("<ctrl+c><end><ctrl+c>").settled();
        assertThat(ide.copied).containsExactly("first", "");
    }

    @Test
    void aNumberIsShownWholeOrNotAtAll() {
        ide.run("select repeat('x', 15) t, 7777777777::hugeint * 10000000000 + 7777777777 n");
        ide.press("<f2><ctrl+a><delete><f5>");
        for (int width = 10; width < 90; width++) {
            for (String key : List.of("<left>", "<right>")) {
                String screen = ide.resize(width, 24).press(key).text();
                assertThat(screen.replace("77" + ",777".repeat(6), "").replace("7".repeat(20), ""))
                        .as(screen)
                        .doesNotContain("7");
            }
        }
        assertThat(ide.text()).contains("77" + ",777".repeat(6));
    }

    @Test
    void theWholeOfALongValueIsOneKeyAway() {
        assertThat(ide.run("select repeat('word ', 40) || upper('finis') v")).doesNotContain("FINIS");
        assertThat(ide.press("<space>").text()).contains("v · row 1", "FINIS");
        assertThat(ide.press("x").text()).doesNotContain("FINIS");
    }

    @Test
    void keysAndMouseReachEveryCell() {
        ide.run("select range a, range * 2 b, repeat('x', 99) c, repeat('y', 99) d, -range e from range(300000)");
        assertThat(ide.text()).contains("300,000 rows");
        assertThat(ide.press("<ctrl+end>").text()).contains("-299,999", "Row 300,000, Col 5 of 5");
        assertThat(ide.press("<ctrl+home><pagedown><tab>").text()).contains("Row 11, Col 2 of 5");
        ide.mouse(Input.Gesture.WHEEL_DOWN, 40, FIRST_ROW).mouse(Input.Gesture.PRESS, 31, FIRST_ROW);
        assertThat(ide.text()).contains("Row 14, Col 1 of 5");
    }

    @Test
    void aBackwardSelectionRunsEachStatementOnceAndInOrder() {
        ide.run("create sequence s");
        ide.press("<delete>").paste("select 100 + nextval('s'); select 200 + nextval('s');");
        assertThat(ide.press("<shift+home><ctrl+j>").text()).contains("Result 1 · 1 row · 0 ms  Result 2", "101");
        assertThat(ide.press("k").text()).contains("202");
        assertThat(ide.press("k").text()).contains("101");
    }

    @Test
    void withoutASelectionOnlyTheStatementAtTheCursorRuns() {
        ide.paste("select 40 + 1;\nselect 40 + 2;\nselect 40 + 3;").press("<up><ctrl+enter>");
        assertThat(ide.text()).contains("42").doesNotContain("41", "43");
    }

    @Test
    void statementsWithoutRowsLeaveNotices() {
        assertThat(ide.run("create table t(a int);\ninsert into t values (1), (2)"))
                .contains("✓ CREATE at line 1", "✓ INSERT at line 2 · 2 rows");
        assertThat(ide.run("from t where a > 2")).contains("0 rows", "a #", "no rows");
    }

    @Test
    void anErrorIsMarkedInTheEditorUntilTheNextEdit() {
        ide.press("select '東', nope<ctrl+j>");
        Screen screen = ide.settled();
        int x = columnOf(screen, "n", 1);
        assertThat(screen.text()).contains("Error · line 1, column 13");
        assertThat(screen.style(x, 1).attributes())
                .isEqualTo(IdeDriver.THEME.style(Role.ERROR_MARK).attributes());
        assertThat(screen.style(x - 1, 1).attributes()).isZero();
        assertThat(ide.press(" ").settled().style(x, 1).attributes()).isZero();
    }

    @Test
    void rowsShowWhileTheyArriveAndACancelSaysThatTheyAreIncomplete() {
        ide.press("select range + 5000 from range(1000000000000) where range % 20 = 0<ctrl+j>");
        ide.await(screen -> screen.text().contains("so far") && screen.text().contains("5,020"));
        assertThat(ide.press("<escape>").text()).contains("incomplete", "Cancelled", "5,020");
        assertThat(ide.run("select 6 * 7")).contains("42");
    }

    @Test
    void aCutByTheLimitIsShown() throws Exception {
        try (IdeDriver limited = new IdeDriver(IdeDriver.plan(), "", 3)) {
            assertThat(limited.run("from range(4)")).contains("first 3 rows, cut by the limit", "Limit 3");
            assertThat(limited.run("from range(3)")).contains("3 rows").doesNotContain("cut");
        }
    }
}
