package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged launcher on a real pseudo-terminal. */
class IdeTerminalIT {
    private static final String LAUNCHER = System.getProperty("pintail.launcher");
    private static final String CTRL_A = "\001";
    private static final String CTRL_C = "\003";
    private static final String CTRL_J = "\n";
    private static final String CTRL_Q = "\021";
    private static final String CTRL_ENTER = "\033[13;5u";
    private static final String ESCAPE = "\033";
    private static final String F2 = "\033OQ";
    private static final String ENDLESS = "select sum(hash(range)) from range(100000000000000)";

    @TempDir
    private Path folder;

    private PseudoTerminal terminal;
    private String modesBefore;

    @BeforeEach
    void openTerminal() throws Exception {
        Files.writeString(folder.resolve("birds.csv"), "species,seen\nteal,1200\nwigeon,55\nteal,34\n");
        terminal = new PseudoTerminal();
        modesBefore = terminal.modes();
    }

    @AfterEach
    void closeTerminal() throws Exception {
        terminal.close();
    }

    private void startIde() throws Exception {
        terminal.start(folder, LAUNCHER, "--no-init", "birds.csv");
        terminal.awaitScreen("Catalog", "▾ birds", "^Q Quit");
        assertThat(terminal.modes()).isNotEqualTo(modesBefore);
    }

    /** Returns what the program wrote after it left its screen. */
    private String assertRestored() throws Exception {
        assertThat(terminal.modes()).isEqualTo(modesBefore);
        String output = terminal.transcript();
        assertThat(output).startsWith("\033[?1049h").contains("\033[>5u");
        assertThat(output.substring(output.lastIndexOf("\033[<u")))
                .contains("\033[>4m", "\033[?1002l", "\033[?1006l", "\033[?2004l", "\033[?7h", "\033[?25h")
                .doesNotContain("\033[?25l");
        return output.substring(output.indexOf("\033[?1049l") + "\033[?1049l".length());
    }

    @Test
    void anotherEditorGetsTheTerminalAndEveryKey() throws Exception {
        Files.writeString(folder.resolve("editor.sh"), "echo Your text; read text; echo \"$text\" > \"$1\"");
        startIde();
        terminal.type("\033e");
        terminal.awaitScreen("Your text");
        assertThat(terminal.modes()).isEqualTo(modesBefore);
        terminal.type("select 6 * 7\n");
        terminal.awaitScreen("1  select 6 * 7", "^Q Quit");
        terminal.type(CTRL_J);
        terminal.awaitScreen("42");
        terminal.type(CTRL_Q);
        assertThat(terminal.awaitExit()).isZero();
        assertThat(terminal.modes()).isEqualTo(modesBefore);
    }

    @Test
    void queriesAFileCancelsAndQuits() throws Exception {
        startIde();
        terminal.type("select sum(seen), species from birds group by 2 order by 1 desc" + CTRL_J);
        terminal.awaitScreen("2 rows", "234  teal", "55  wigeon");

        terminal.type(CTRL_C);
        terminal.awaitScreen("Copied");
        assertThat(terminal.transcript()).contains("\033]52;c;MTIzNA==\007");

        terminal.resize(120, 30);
        terminal.awaitScreen("select sum(seen), species from birds group by 2 order by 1 desc");

        terminal.type(F2 + CTRL_A + "\033[200~" + ENDLESS + "\033[201~" + CTRL_ENTER);
        terminal.awaitScreen("Running");
        terminal.type(ESCAPE);
        terminal.awaitScreen("Cancelled after");

        terminal.type(CTRL_J);
        terminal.awaitScreen("Running");
        terminal.type(CTRL_Q);
        assertThat(terminal.awaitExit()).isZero();
        assertThat(assertRestored()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"TERM, 143", "HUP, 129"})
    void aSignalDuringAQueryRestoresTheTerminal(String signal, int exitCode) throws Exception {
        startIde();
        terminal.type(ENDLESS + CTRL_J);
        terminal.awaitScreen("Running");
        terminal.signal(signal);
        assertThat(terminal.awaitExit()).isEqualTo(exitCode);
        assertThat(assertRestored()).isEmpty();
    }

    @Test
    void endsWhenTheTerminalGoesAway() throws Exception {
        startIde();
        terminal.hangUp();
        assertThat(terminal.awaitExit()).isIn(0, 129);
    }

    @Test
    void quitsWithAnOpenTransactionAfterTheServerHasGone() throws Exception {
        try (EmbeddedPostgres server = Postgres.start()) {
            terminal.start(folder, LAUNCHER, Postgres.uri(server, "postgres"));
            terminal.awaitScreen("public");
            terminal.type("begin; create table t(n int);" + CTRL_A + CTRL_J);
            terminal.awaitScreen("CREATE at line 1");
        }
        terminal.type(CTRL_Q);
        terminal.awaitScreen("A transaction is open");
        terminal.type("c");
        terminal.awaitScreen("The commit failed");
        terminal.type("r");
        assertThat(terminal.awaitExit()).isZero();
        assertThat(assertRestored()).isEmpty();
    }

    @Test
    void keysRespondWhileACatalogOfThousandsIsRefreshed() throws Exception {
        Copying.sql(
                folder.resolve("many.sqlite").toString(),
                IntStream.range(0, 5000)
                        .mapToObj(i -> "create table t" + i + "(n int);")
                        .collect(Collectors.joining("", "begin;", "commit")));
        terminal.start(folder, LAUNCHER, "--no-init", "many.sqlite");
        terminal.awaitScreen("Catalog");
        terminal.type("\022".repeat(20) + "select 'still' || ' here';" + CTRL_J);
        terminal.awaitScreen("still here", "t1000");
        terminal.type(CTRL_Q);
        assertThat(terminal.awaitExit()).isZero();
    }

    @Test
    void aFailedConnectionIsReportedOnTheRestoredTerminal() throws Exception {
        Files.writeString(folder.resolve("broken.parquet"), "not Parquet at all");
        terminal.start(folder, LAUNCHER, "--no-init", "broken.parquet");
        assertThat(terminal.awaitExit()).isNotZero();
        assertThat(assertRestored()).contains("pintail: error: ", "broken.parquet");
    }
}
