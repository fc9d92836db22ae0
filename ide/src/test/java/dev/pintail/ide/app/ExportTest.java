package dev.pintail.ide.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.shell.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
    private static final String ENDLESS = "select range n from range(1000000000000) where range % 20 = 0";

    @TempDir
    Path folder;

    private IdeDriver ide;

    private void open(Settings.Builder settings) throws Exception {
        ide = IdeDriver.open("", settings.exportPath(folder).build());
    }

    @AfterEach
    void close() throws Exception {
        ide.close();
    }

    /** Opens the dialog, and types a name in the folder. */
    private IdeDriver dialog(String name) {
        return ide.press("<ctrl+e><ctrl+a>").paste(folder.resolve(name).toString());
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void theDialogStartsInTheExportFolderAndWritesRowsBeyondTheViewerCap() throws Exception {
        open(Settings.builder().viewerMaxRows(2));
        assertThat(ide.press("<ctrl+e>").text()).contains("no result to export");
        ide.run("select range * 1000 n from range(4)");
        assertThat(ide.press("<ctrl+e><enter>").text()).contains("Wrote 4 rows");
        assertThat(read("result.csv")).isEqualTo("n\n0\n1000\n2000\n3000\n");
        ide.press("<ctrl+e><down>j<enter>").settled();
        assertThat(read("result.json")).contains("{\"n\":3000}");
    }

    @Test
    void aResultThatTheLimitCutSaysSoOnceWritten() throws Exception {
        open(Settings.builder().limit(2));
        ide.run("from range(4)");
        assertThat(ide.press("<ctrl+e><enter>").text()).containsPattern("Wrote 2 rows .*, cut by the limit");
        ide.press("f1 = 0<enter>").settled();
        assertThat(ide.text()).contains("no rows match");
    }

    @Test
    void theExtensionPicksEachFormat() throws Exception {
        open(Settings.builder());
        String rows = "select 12345678901234567.891 n, '=1+1' t";
        for (String name :
                List.of("a.tsv", "a.jsonl", "a.parquet", "a.csv.gz", "a.arrow", "a.xlsx", "a.orc", "a.md", "a.sql")) {
            ide.run(rows);
            assertThat(dialog(name).press("<enter>").text()).as(name).contains("Wrote 1 row");
            ide.press("<escape>");
        }
        assertThat(read("a.tsv")).isEqualTo("n\tt\n12345678901234567.891\t=1+1\n");
        assertThat(read("a.jsonl")).isEqualTo("{\"n\":12345678901234567.891,\"t\":\"=1+1\"}\n");
        assertThat(read("a.md")).startsWith("| n ");
        assertThat(read("a.sql")).containsIgnoringCase("insert into").contains("'=1+1'");
        Map.of("a.arrow", "ARROW1", "a.xlsx", "PK", "a.orc", "ORC")
                .forEach((name, magic) ->
                        assertThat(folder.resolve(name)).binaryContent().startsWith(magic.getBytes(UTF_8)));
        assertThat(ide.run(
                        "select n, t from '%1$s/a.parquet' join read_csv('%1$s/a.csv.gz', types={'n': 'decimal(20,3)'}) using (n, t)"
                                .formatted(folder)))
                .contains("12,345,678,901,234,567.891  =1+1");
    }

    @Test
    void optionsAreCheckedAndApplied() throws Exception {
        ide = IdeDriver.open("");
        ide.run("select date '2024-03-01' d, null n, 'it''s;' t");
        ide.press("<ctrl+e>").assertScreen("export").press("<escape>");
        assertThat(dialog("a.csv").press("<down><down><space><down>;;<enter>").text())
                .contains("Delimiter takes one ASCII");
        ide.press("<backspace><down>NA" + "<down>".repeat(4) + "%d/%m/%Y<down><down>'<down>\\<enter>")
                .settled();
        assertThat(read("a.csv")).isEqualTo("01/03/2024;NA;'it\\'s;'\n");
    }

    @Test
    void orcHasItsLayoutOptions() throws Exception {
        ide = IdeDriver.open("");
        ide.run("select 1 n");
        ide.press("<ctrl+e><ctrl+a>a.orc").assertScreen("export-orc").press("<escape>");
        assertThat(dialog("a.orc").press("<down><down>l<down>3<enter>").text())
                .contains("Level does not apply to the compression lz4");
        assertThat(ide.press("<backspace><up><up><up><up>x<enter>").text()).contains("False positives takes a number");
        assertThat(ide.press("<backspace><up>m<enter>").text()).contains("no column \"m\" for a Bloom filter");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void itAsksBeforeItOverwritesOrMakesAFolder() throws Exception {
        open(Settings.builder());
        Files.writeString(folder.resolve("precious.csv"), "old");
        ide.run("select 1 n where false");
        dialog("prec").press("<tab>").settled();
        assertThat(ide.press("<enter>").text()).contains("Overwrite");
        assertThat(ide.press("<enter>").text()).contains("Format");
        assertThat(read("precious.csv")).isEqualTo("old");
        ide.press("<enter>").settled();
        ide.press("o").settled();
        assertThat(read("precious.csv")).isEqualTo("n\n");
        assertThat(dialog("new/a.csv").press("<enter>").text()).contains("no folder");
        ide.press("c").settled();
        assertThat(read("new/a.csv")).isEqualTo("n\n");
        assertThat(dialog("new").press("<enter>").text()).contains("folder.");
        assertThat(ide.press(".duckdb<enter>").text()).contains("does not write .duckdb");
    }

    @Test
    void aFileThatIsOpenIsNeverReplaced() throws Exception {
        Path source = Files.writeString(folder.resolve("birds.csv"), "n\n1\n2\n");
        ide = new IdeDriver(IdeDriver.plan(source.toString()), "", -1);
        ide.run("from birds limit 1");
        assertThat(dialog("birds.csv").press("<enter>").text()).contains("replaced.");
        assertThat(read("birds.csv")).isEqualTo("n\n1\n2\n");
    }

    @Test
    void itWritesWhatIsShownOrTheResultOrTheSelection() throws Exception {
        open(Settings.builder());
        ide.run("select range a, 'x' b, -range c from range(3)");
        ide.press("<right>x<shift+down>");
        dialog("shown.csv").press("<enter>").settled();
        dialog("came.csv").press("<down><down><right><enter>").settled();
        dialog("selected.csv").press("<down><down><left><enter>").settled();
        assertThat(read("shown.csv")).isEqualTo("a,c\n0,0\n1,-1\n2,-2\n");
        assertThat(read("came.csv")).isEqualTo("a,b,c\n0,x,0\n1,x,-1\n2,x,-2\n");
        assertThat(read("selected.csv")).isEqualTo("c\n0\n-1\n");
    }

    @Test
    void aPausedFetchGoesOnUntilTheWholeResultIsWritten() throws Exception {
        open(Settings.builder().memoryBudget(1).diskBudget(1));
        ide.press("select range n from range(300000)<ctrl+j>")
                .await(screen -> screen.text().contains("Paused"));
        assertThat(dialog("all.csv").press("<enter>").text()).contains("Wrote 300,000 rows");
        assertThat(read("all.csv")).hasLineCount(300_001).endsWith("\n299999\n");
    }

    @Test
    void aCancelLeavesNoFileAndAnIncompleteResultAsksFirst() throws Exception {
        open(Settings.builder());
        ide.paste(ENDLESS)
                .press("<ctrl+j>")
                .await(screen ->
                        screen.text().contains("so far") && screen.text().contains("Row 1,"));
        dialog("a.csv").press("<enter>").await(screen -> screen.text().contains("Fetching the rest"));
        ide.press("<escape>").await(screen -> screen.text().contains("Export cancelled"));
        assertThat(ide.press("<escape>").text()).contains("incomplete");
        assertThat(folder).isEmptyDirectory();
        assertThat(ide.press("<ctrl+e><enter>").text()).contains("only a part");
        assertThat(ide.press("e").text()).contains("Wrote ");
    }

    @Test
    void aValueThatTheFormatCannotHoldLeavesTheOldFile() throws Exception {
        open(Settings.builder());
        Files.writeString(folder.resolve("a.xlsx"), "old");
        ide.run("select repeat('x', 40000) long_text");
        dialog("a.xlsx").press("<enter>").settled();
        assertThat(ide.press("o").text()).contains("Cannot write column \"long_text\"");
        assertThat(read("a.xlsx")).isEqualTo("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
