package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.shell.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Selecting, copying, arranging and viewing cells. */
class GridTest {
    private static final String BIRDS = """
            from (values (1001, 'Pintail', 1234.50, true), (1002, 'a,"b"', -7.25, false), (1003, null, null, null))
            birds(bird_id, name, kilos, ringed)""";

    private IdeDriver ide;

    @BeforeEach
    void open() throws Exception {
        ide = IdeDriver.open("");
    }

    @AfterEach
    void close() throws Exception {
        ide.close();
    }

    private void reopen(Settings.Builder settings) throws Exception {
        ide.close();
        ide = IdeDriver.open("", settings.build());
    }

    private String copy(String keys) {
        ide.press(keys).settled();
        return ide.copied.get(ide.copied.size() - 1);
    }

    private Input.Mouse at(Input.Gesture gesture, String text, int clicks) {
        List<String> lines = ide.text().lines().toList();
        int y = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).contains(text))
                .max()
                .orElseThrow();
        return new Input.Mouse(gesture, lines.get(y).indexOf(text), y, clicks);
    }

    @Test
    void everySelectingKeySpansItsRectangle() {
        ide.run("select range a, 1 b, 2 c, 3 d, 4 e from range(100)");
        String start = "<ctrl+home>" + "<down>".repeat(40) + "<right>";
        Map.of(
                        "<shift+up>",
                        "2 rows × 1 column",
                        "<shift+down><shift+right>",
                        "2 rows × 2 columns",
                        "<shift+left>",
                        "1 row × 2 columns",
                        "<ctrl+shift+left>",
                        "1 row × 2 columns",
                        "<ctrl+shift+right>",
                        "1 row × 4 columns",
                        "<shift+home>",
                        "41 rows × 1 column",
                        "<ctrl+shift+down>",
                        "60 rows × 1 column",
                        "<ctrl+shift+home>",
                        "41 rows × 2 columns",
                        "<ctrl+shift+end>",
                        "60 rows × 4 columns",
                        "<ctrl+a>",
                        "100 rows × 5 columns")
                .forEach(
                        (keys, size) -> assertThat(ide.press(start + keys + "y").text())
                                .as(keys)
                                .contains("Copy " + size + " as")
                                .satisfies(shown -> ide.press("<escape>")));
        assertThat(copy(start + "<shift+pagedown><shift+pageup><shift+down><ctrl+c>"))
                .isEqualTo("1\n1");
        assertThat(copy("<left><ctrl+c>")).isEqualTo("41");
    }

    @Test
    void theMouseSelectsViewsAndOpensTheMenu() {
        ide.run(BIRDS);
        ide.send(List.of(at(Input.Gesture.PRESS, "1001", 1), at(Input.Gesture.DRAG, "a,\"b\"", 1)));
        assertThat(copy("<ctrl+c>")).isEqualTo("1001\tPintail\n1002\ta,\"b\"");
        assertThat(ide.send(List.of(at(Input.Gesture.RIGHT_PRESS, "1002", 1))).text())
                .contains("Copy as", "Hide the selected");
        assertThat(copy("<escape><ctrl+c>")).startsWith("1001\t");
        assertThat(ide.send(List.of(at(Input.Gesture.PRESS, "1002", 2))).text()).contains("bird_id · row 2");
    }

    @Test
    void everyFormCopiesUngroupedValues() {
        ide.run(BIRDS);
        assertThat(copy("<ctrl+a><ctrl+c>"))
                .isEqualTo("1001\tPintail\t1234.50\ttrue\n1002\ta,\"b\"\t-7.25\tfalse\n1003\t\t\t");
        String two = "<ctrl+home><right><shift+right><shift+end>y";
        assertThat(copy(two + "<enter>")).isEqualTo("name\tkilos\nPintail\t1234.50\n\"a,\"\"b\"\"\"\t-7.25\n\t\n");
        assertThat(copy(two + "<down><enter>")).isEqualTo("name,kilos\nPintail,1234.50\n\"a,\"\"b\"\"\",-7.25\n,\n");
        assertThat(copy(two + "<down><down><enter>"))
                .startsWith("| name    | kilos   |\n| ------- | ------- |\n| Pintail | 1234.50 |\n")
                .doesNotContain("rows");
        assertThat(copy(two + "<down><down><down><enter>"))
                .contains("{\"name\":\"Pintail\",\"kilos\":1234.50}", "{\"name\":null,\"kilos\":null}");
        ide.run("select '=1+1' f, -2 n");
        assertThat(copy("<ctrl+a>y<end><enter>")).isEqualTo("f\tn\n'=1+1\t-2\n");
    }

    @Test
    void smallAndLargeSelectionsCopyAlikeAndKeepCellsApart() {
        ide.run("select range n, 'a' || chr(9) || 'b' || chr(10) t from range(3000)");
        String few = copy("<shift+right><shift+down><ctrl+c>");
        assertThat(few).isEqualTo("0\t\"a\tb\n\"\n1\t\"a\tb\n\"");
        assertThat(copy("<ctrl+a><ctrl+c>")).startsWith(few + "\n2\t").endsWith("\n2999\t\"a\tb\n\"");
    }

    @Test
    void aSelectionPastTheLimitIsRefused() {
        ide.run("select repeat('x', 100000) t from range(201)");
        assertThat(ide.press("<ctrl+a><ctrl+c>").text()).contains("over 20 MB");
        assertThat(ide.copied).isEmpty();
    }

    @Test
    void numbersFollowTheLocaleAndIdsStayUngrouped() throws Exception {
        reopen(Settings.builder().locale(Locale.GERMANY));
        assertThat(ide.run("select 1234567 as user_id, 12345678901234567.891 as n"))
                .contains(" 1234567 ", "12.345.678.901.234.567,891");
        assertThat(copy("<right><ctrl+c>")).isEqualTo("12345678901234567.891");
    }

    @Test
    void aNumberAtTheEdgeLosesOnlyDecimals() {
        String wide = "select repeat('a', 16) a, repeat('b', 16) b, ";
        assertThat(ide.run(wide + "1234 + 1 / 3 n")).containsPattern("1,234\\.3+…");
        assertThat(ide.run(wide + "1e300 / 3 n")).contains(" …").doesNotContain("3.3");
        assertThat(ide.run(wide + "123456789012345678.5 n")).contains(" …").doesNotContain("123,");
    }

    @Test
    void theViewerCapHidesRowsAndSaysSo() throws Exception {
        reopen(Settings.builder().viewerMaxRows(5));
        assertThat(ide.run("select range + 70 n from range(20)")).contains("showing 5 of 20 rows");
        assertThat(copy("<end><ctrl+c>")).isEqualTo("74");
    }

    @Test
    void hidingAndFreezingCanBeUndoneAndRedone() {
        ide.run(BIRDS);
        assertThat(copy("<right>x<ctrl+a><ctrl+c>")).startsWith("1001\t1234.50\ttrue\n");
        assertThat(ide.press("x").text()).contains("One column has to stay", "1 column hidden");
        assertThat(copy("<ctrl+right>z<ctrl+a><ctrl+c>")).startsWith("true\t1001\t1234.50\n");
        assertThat(copy("X<ctrl+a><ctrl+c>")).startsWith("true\t1001\tPintail\t1234.50\n");
        assertThat(copy("uu<ctrl+z><ctrl+a><ctrl+c>")).startsWith("1001\tPintail\t1234.50\ttrue\n");
        assertThat(ide.press("u").text()).contains("Nothing to undo");
        assertThat(copy("U<ctrl+y><ctrl+a><ctrl+c>")).startsWith("true\t1001\t1234.50\n");
    }

    @Test
    void aFrozenColumnStaysInSightAcrossTwoThousand() throws IOException {
        ide.run("select 'kept' k, "
                + IntStream.range(0, 2000).mapToObj(i -> i + " c" + i).collect(Collectors.joining(",")));
        assertThat(ide.press("z<ctrl+right>").text()).contains("kept", "c1999 #", "Col 2,001 of 2,001");
        assertThat(copy("<ctrl+g>c1234<enter><ctrl+c>")).isEqualTo("1234");
        assertThat(ide.press("v").text()).contains("Row 1 of 1", "│ 1,234");
    }

    @Test
    void theRowViewStepsThroughRows() throws IOException {
        ide.run(BIRDS);
        ide.press("v<right>").assertScreen("grid-row");
        assertThat(copy("<right><right><escape><ctrl+c>")).isEqualTo("1003");
    }

    @Test
    void jsonIsIndentedWithItsNumbersAndKeysAsWritten() throws IOException {
        String json = "{\"a\":1.10,\"a\":[12345678901234567890123,1e400,{}],\"s\":\"\\u00e9, {\"}";
        ide.run("select '" + json + "' doc, {'k': [1, 2], 'v': 'x'} nested");
        ide.press("<space>").assertScreen("grid-json");
        assertThat(ide.press("r").text()).contains("│ " + json);
        assertThat(copy("c")).isEqualTo(json);
        assertThat(ide.press("<right><space>").text()).contains("\"k\": [", "\"v\": \"x\"");
    }

    @Test
    void hugeValuesShowTheirStartAndOpenInParts() {
        assertThat(ide.run("select repeat('é', 3000000) || upper('finis') t, range(500000) l"))
                .contains("ééé…");
        assertThat(ide.press("<space>").text()).contains("part 1 of 30").doesNotContain("FINIS");
        assertThat(ide.press("<right>".repeat(30)).text()).contains("part 30 of 30");
        assertThat(ide.press("<end>").text()).contains("FINIS");
        assertThat(ide.press("<escape><right>").text()).contains("[0, 1, 2, 3");
    }
}
