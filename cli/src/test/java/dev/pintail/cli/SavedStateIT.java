package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that share a state folder. */
class SavedStateIT {
    private static final String LAUNCHER = System.getProperty("pintail.launcher");

    @TempDir
    Path folder;

    private void start(PseudoTerminal terminal) throws Exception {
        terminal.start(folder, LAUNCHER, "--no-init");
        terminal.awaitScreen("^Q Quit");
    }

    private void typeUntilSaved(PseudoTerminal terminal, String text) throws Exception {
        terminal.type(text);
        terminal.awaitScreen(text);
        Path file = folder.resolve(".state/pintail/state.sqlite");
        for (long start = System.nanoTime(); !holds(file, text); Thread.sleep(50)) {
            assertThat(System.nanoTime() - start).as("waiting for " + text).isLessThan(TimeUnit.SECONDS.toNanos(90));
        }
    }

    private static boolean holds(Path file, String text) {
        try (Connection state = DriverManager.getConnection("jdbc:sqlite:" + file.toUri() + "?mode=ro");
                PreparedStatement query = state.prepareStatement("select 1 from buffer_texts where text = ?")) {
            query.setString(1, text);
            return query.executeQuery().next();
        } catch (SQLException notYetMade) {
            return false;
        }
    }

    @Test
    void twoThatAreKilledBothLeaveTheirTabs() throws Exception {
        try (PseudoTerminal first = new PseudoTerminal();
                PseudoTerminal second = new PseudoTerminal()) {
            start(first);
            typeUntilSaved(first, "-- of the first");
            start(second);
            typeUntilSaved(second, "-- of the second");
            assertThat(second.transcript()).doesNotContain("first");
            for (PseudoTerminal terminal : List.of(first, second)) {
                terminal.signal("KILL");
                terminal.awaitExit();
            }
        }
        try (PseudoTerminal third = new PseudoTerminal()) {
            start(third);
            third.awaitScreen("Tab 2", "-- of the second");
            third.type("\0331");
            third.awaitScreen("-- of the first");
        }
    }
}
