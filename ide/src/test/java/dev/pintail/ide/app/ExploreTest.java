package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.view.Screen;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ExploreTest {
    private static final String DUCKS = "from (values ('teal', 'marsh', 0.35), ('eider', 'coast', 2.10),"
            + " ('smew', 'lake', null), ('scoter', 'coast', 1.05), ('wigeon', 'marsh', 0.70)) t(name, home, kilos)";
    /** Its rows never end, and come too slowly to fill a disk. */
    private static final String ENDLESS = "from range(10000000000000) t(i) where i < 3000000 or hash(i) % 100000 = 0";

    private IdeDriver ide;

    private IdeDriver open(String sql, Settings.Builder settings) throws Exception {
        ide = IdeDriver.open("", settings.build());
        return ide.press("<f2>").paste(sql).press("<ctrl+j>");
    }

    private IdeDriver ducks() throws Exception {
        open(DUCKS, Settings.builder()).settled();
        return ide;
    }

    private IdeDriver paused() throws Exception {
        open("from range(300000) t(i)", Settings.builder().memoryBudget(0).diskBudget(1_000_000));
        await("Paused");
        return ide.press("<f5>");
    }

    @AfterEach
    void close() throws Exception {
        ide.close();
    }

    private String await(String words) {
        return ide.await(screen -> screen.text().contains(words)).text();
    }

    /** The first column after those keys, as a copy of it has it. The cursor ends in its top cell. */
    private String names(String keys) {
        ide.press(keys).settled();
        ide.press("<ctrl+home><shift+end><ctrl+c><ctrl+home>").settled();
        return ide.copied.get(ide.copied.size() - 1).replace('\n', ' ').strip();
    }

    @Test
    void sortsUpThenDownThenNotWithNullsLast() throws Exception {
        ducks();
        assertThat(names("<ctrl+right>s")).isEqualTo("teal wigeon scoter eider smew");
        assertThat(names("<ctrl+right>s")).isEqualTo("eider scoter wigeon teal smew");
        assertThat(names("<ctrl+right>s")).isEqualTo("teal eider smew scoter wigeon");
        assertThat(ide.text()).doesNotContain("sorted");
    }

    @Test
    void keysTypedAheadBuildOnTheSortThatIsComing() throws Exception {
        ducks();
        assertThat(names("<right>s<left>SS")).isEqualTo("scoter eider smew wigeon teal");
        assertThat(ide.text()).contains("sorted by home, name ↓", "↑1", "↓2");
    }

    @Test
    void aClickOnTheHeaderSorts() throws Exception {
        ducks().click("name s");
        assertThat(names("")).isEqualTo("eider scoter smew teal wigeon");
    }

    @Test
    void filtersAddUpAndGoOneByOne() throws Exception {
        ducks();
        assertThat(names("<right>!")).isEqualTo("eider smew scoter");
        assertThat(names("fkilos > 1<enter>")).isEqualTo("eider scoter");
        ide.press("<ctrl+right>s").settled();
        ide.press("<shift+down>").assertScreen("sorted-and-filtered");
        assertThat(names("<ctrl+home><right>=")).isEqualTo("scoter eider");
        assertThat(names("F<end><enter>")).isEqualTo("scoter eider");
        assertThat(names("F<end><enter>")).isEqualTo("scoter eider smew");
        assertThat(names("r")).isEqualTo("teal eider smew scoter wigeon");
    }

    @Test
    void aFilterThatLeavesNothingCanBeRemoved() throws Exception {
        assertThat(ducks().press("ffalse<enter>").text()).contains("0 of 5 rows", "no rows match");
        assertThat(ide.press("s=n/").text()).contains("no rows match");
        assertThat(names("F")).startsWith("teal eider");
    }

    @Test
    void aWrongConditionComesBackWithTheReason() throws Exception {
        ducks().press("fkilo > 2<enter>").assertScreen("wrong-condition");
        assertThat(names("<left><left><left><left>s<enter>")).isEqualTo("eider");
    }

    @Test
    void undoAndRedoGoThroughEveryStepAndPutTheCursorBack() throws Exception {
        ducks().press("<down><down>s").settled();
        ide.press("<right>=").settled();
        assertThat(ide.press("u").text())
                .contains("Undid the filter", "sorted by name")
                .doesNotContain("of 5 rows");
        assertThat(ide.press("u").text()).contains("Row 3, Col 1").doesNotContain("sorted");
        assertThat(names("UU")).isEqualTo("eider scoter");
    }

    @Test
    void searchesBothWaysAndRoundTheEnds() throws Exception {
        assertThat(ducks().press("/COAST")
                        .assertScreen("search")
                        .press("<enter>")
                        .text())
                .contains("Row 2, Col 2");
        assertThat(ide.press("n").text()).contains("Row 4, Col 2");
        assertThat(ide.press("n").text()).contains("Row 2, Col 2", "from the top");
        ide.assertScreen("search-wrapped");
        assertThat(ide.press("NNN").text()).contains("Row 4, Col 2");
        assertThat(ide.press("u").text()).contains("Undid the search", "Row 1, Col 1");
        assertThat(ide.press("<right>x/coast<enter>").text()).contains("No match for coast");
    }

    @Test
    void addsUpTheSelection() throws Exception {
        assertThat(ducks().resize(140, 24).press("<ctrl+right><shift+end>").text())
                .contains("sum 4.20 · mean 1.05 · count 4");
        assertThat(ide.press("<ctrl+a>").text()).contains("count 14 · 4 numbers");
        assertThat(ide.press("<ctrl+home>").text()).doesNotContain("sum");
    }

    @Test
    void worksOnRowsThatHaveSpilled() throws Exception {
        open("from range(200000) t(i)", Settings.builder().memoryBudget(0)).settled();
        assertThat(ide.press("<shift+end>").text()).contains("sum 19,999,900,000 · mean 99,999.5 · count 200,000");
        assertThat(ide.press("<home>ss").text()).contains("199,998");
        assertThat(ide.press("/123456<enter>").text()).contains("Row 76,544");
    }

    @Test
    void pausesAtTheDiskBudgetWithoutRedrawingAndGoesOnWithAKey() throws Exception {
        paused();
        assertThat(ide.await(screen -> true).staleAfterMillis()).isEqualTo(Screen.NEVER);
        String paused = await("the disk budget of 1.0 MB is used up");
        ide.assertScreen("paused", paused);
        long first = fetched(paused);
        ide.press("m").await(screen -> screen.text().contains("Paused") && fetched(screen.text()) > first);
        assertThat(ide.press("m").text()).contains("300,000 rows").doesNotContain("Paused");
    }

    private static long fetched(String screen) {
        Matcher count = Pattern.compile("([\\d,]+) rows so far").matcher(screen);
        return count.find() ? Long.parseLong(count.group(1).replace(",", "")) : 0;
    }

    @Test
    void aSortOfAPausedResultFollowsTheFetch() throws Exception {
        paused().resize(140, 24).press("ss");
        long first = fetched(await("sorted by i ↓"));
        ide.press("m").await(screen -> screen.text().contains("Paused") && fetched(screen.text()) > first);
        assertThat(ide.press("m").text()).contains("299,999", "sorted by i ↓").doesNotContain("only from");
    }

    @Test
    void escapeEndsAPausedFetchAndKeepsItsRows() throws Exception {
        assertThat(paused().press("<escape>").text()).contains("incomplete, stopped after");
        assertThat(ide.run("select 6 * 7")).contains("42");
    }

    @Test
    void escapeCancelsTheSortFirstAndThenTheFetch() throws Exception {
        open(ENDLESS, Settings.builder()).await(screen -> fetched(screen.text()) > 0);
        ide.press("<f5>s");
        await("Sorting once all rows are here");
        ide.press("<escape>");
        assertThat(await("Sorting cancelled")).contains("rows so far");
        assertThat(ide.press("<escape>").text()).contains("incomplete").doesNotContain("sorted");
    }

    @Test
    void aNewRunEndsTheWorkOnTheLastResult() throws Exception {
        ducks().press("f")
                .paste("0 in (with recursive c(i) as (select 1 union all select i + 1 from c) from c)")
                .press("<enter>");
        await("Filtering, ");
        assertThat(ide.run("select 6 * 7")).contains("42").doesNotContain("Filtering");
    }
}
