package dev.pintail.ide.app;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whole screens against the files in {@code screens}. With {@code -Dpintail.acceptScreens} it writes them instead. */
class GoldenScreensTest {
    private IdeDriver ide;

    @BeforeEach
    void openPond() throws Exception {
        ide = IdeDriver.open("");
        ide.run("""
                create table ducks as from (values (1, 'Pintail', 0.95, date '2024-03-01'), (2, 'Teal', 0.34, null),
                  (3, 'Wigeon', 12.5, date '2024-11-20')) t(id, name, kilos, ringed);
                create view heavy as from ducks where kilos > 1;
                """);
        ide.press("<delete>");
    }

    @AfterEach
    void close() throws Exception {
        ide.close();
    }

    @Test
    void resultAtEachSize() throws IOException {
        ide.press("select *<enter>from ducks order by id<ctrl+j>");
        ide.assertScreen("result-80x24");
        ide.resize(160, 50);
        ide.assertScreen("result-160x50");
        ide.resize(40, 10);
        ide.assertScreen("result-40x10");
    }

    @Test
    void completionList() throws IOException {
        ide.press("select d. from ducks d" + "<left>".repeat(13) + "<ctrl+space>");
        ide.assertScreen("completion");
    }

    @Test
    void errorAfterAResult() throws IOException {
        ide.run("select 1;\nselect name,\n  weight from ducks;");
        ide.assertScreen("error");
    }

    @Test
    void help() throws IOException {
        ide.resize(160, 50).press("<f1>");
        ide.assertScreen("help");
    }
}
