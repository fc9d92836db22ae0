package dev.pintail.core.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.run.Finished;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedStateTest {
    private static final Finished.Outcome RESULT = Finished.Outcome.RESULT;

    @TempDir
    Path home;

    private final List<String> notices = new CopyOnWriteArrayList<>();

    private Path file() {
        return home.resolve("state/state.sqlite");
    }

    private SavedState open() {
        return new SavedState(Optional.of(home.resolve("state")), notices::add);
    }

    private ConnectionPlan plan(String name) throws DatabaseException {
        return ConnectionPlan.of(List.of(home.resolve(name + ".duckdb").toString()));
    }

    private static HistoryEntry entry(String sql) {
        return new HistoryEntry(Instant.ofEpochMilli(1_000), sql, RESULT, OptionalLong.of(2), 3);
    }

    private static SavedBuffer tab(String id, String text) {
        return new SavedBuffer(id, true, "Tab 1", "", "", 0, true, text, 0, text.length(), false);
    }

    private void change(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file());
                java.sql.Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private byte[] fixture() throws IOException {
        Files.createDirectories(file().getParent());
        byte[] bytes = Files.readAllBytes(Path.of("src/test/resources/state-v1.sqlite"));
        Files.write(file(), bytes);
        return bytes;
    }

    /** The fixture is never made again: every later version must still read all of it. */
    @Test
    void aFileOfVersionOneOpensWhole() throws Exception {
        fixture();
        ConnectionPlan shop = ConnectionPlan.of(List.of("md:shop"));
        try (SavedState state = open()) {
            assertThat(state.adoptBuffers())
                    .containsExactly(
                            new SavedBuffer("a1", false, "größe", "", "", 0, true, "select '🦆'\nfrom t", 7, 11, false),
                            new SavedBuffer(
                                    "b2",
                                    true,
                                    "Tab 2",
                                    "profile://prod",
                                    "/sql/roles.sql",
                                    81_604_378_624L,
                                    true,
                                    "alter role a password '****'",
                                    5,
                                    0,
                                    true));
            assertThat(state.history(shop))
                    .containsExactly(
                            new HistoryEntry(
                                    Instant.ofEpochMilli(1_772_442_903_000L),
                                    "select slow()",
                                    Finished.Outcome.CANCELLED,
                                    OptionalLong.empty(),
                                    4),
                            new HistoryEntry(
                                    Instant.ofEpochMilli(1_772_442_902_000L),
                                    "selec",
                                    Finished.Outcome.FAILED,
                                    OptionalLong.empty(),
                                    3),
                            new HistoryEntry(
                                    Instant.ofEpochMilli(1_772_442_901_000L),
                                    "delete from t",
                                    Finished.Outcome.DONE,
                                    OptionalLong.of(0),
                                    2),
                            new HistoryEntry(
                                    Instant.ofEpochMilli(1_772_442_900_000L),
                                    "from t",
                                    RESULT,
                                    OptionalLong.of(5_000_000_000L),
                                    1));
            assertThat(state.queries())
                    .containsExactly(new SavedQuery("daily", "select :day"), new SavedQuery("Weekly", "select 7"));
            assertThat(state.parameters(shop)).isEqualTo(Map.of("day", "2026-03-02", "note", ""));
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void eachConnectionHasItsOwnHistoryAndValuesAndOneInMemoryLeavesNone() throws Exception {
        ConnectionPlan memory = ConnectionPlan.of(List.of());
        try (SavedState state = open()) {
            state.record(plan("a"), entry("first"));
            state.record(memory, entry("passing"));
            state.record(plan("b"), entry("other"));
            state.record(plan("a"), entry("second"));
            state.remember(plan("a"), Map.of("n", "1"));
            assertThat(state.history(memory)).containsExactly(entry("passing"));
        }
        try (SavedState state = open()) {
            assertThat(state.history(plan("a"))).containsExactly(entry("second"), entry("first"));
            assertThat(state.history(memory)).isEmpty();
            assertThat(state.parameters(plan("a"))).isEqualTo(Map.of("n", "1"));
            assertThat(state.parameters(plan("b"))).isEmpty();
        }
    }

    @Test
    void historyIsBounded() throws Exception {
        ConnectionPlan plan = plan("a");
        try (SavedState state = open()) {
            for (int i = 0; i <= HistoryTable.KEPT; i++) {
                state.record(plan, entry("select " + i));
            }
            state.record(plan, entry("x".repeat(HistoryTable.LONGEST + 1_000)));
            List<HistoryEntry> history = state.history(plan);
            assertThat(history).hasSize(HistoryTable.KEPT).last().isEqualTo(entry("select 2"));
            assertThat(history.get(0).sql()).startsWith("-- Incomplete").hasSizeLessThan(HistoryTable.LONGEST + 100);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noSecretReachesTheFileAndOnlyItsOwnerReadsIt() throws Exception {
        ConnectionPlan plan = ConnectionPlan.of(List.of("md:pond?motherduck_token=HIDE-1"));
        try (SavedState state = open()) {
            state.record(plan, entry("insert into keys values ('HIDE-1'); alter role a password 'HIDE-2'"));
            state.saveQuery(new SavedQuery("q", "attach 'postgres://u:HIDE-3@h/d'"));
            state.remember(plan, Map.of("password", "HIDE-4", "uri", "x://u:HIDE-5@h", "plain", "SHOW-1"));
            // Until its @ is typed, nothing tells this from a port.
            state.saveBuffers(List.of(tab("t", "attach 'postgres://u:HIDE-6" + " ".repeat(9_000))), true);
            state.flush();
            state.saveBuffers(List.of(tab("t", "attach 'postgres://u:HIDE-6@h/SHOW-2'")), true);
        }
        assertThat(Files.readString(file(), StandardCharsets.ISO_8859_1))
                .contains("SHOW-1", "SHOW-2", "into keys")
                .doesNotContain("HIDE");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file())))
                .isEqualTo("rw-------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file().getParent())))
                .isEqualTo("rwx------");
    }

    @Test
    void severalAtOnceLoseNothingOfEachOthers() throws Exception {
        ConnectionPlan plan = plan("a");
        List<SavedState> all = List.of(open(), open(), open());
        List<Callable<List<SavedBuffer>>> runs = new ArrayList<>();
        for (SavedState state : all) {
            String name = "p" + runs.size();
            runs.add(() -> {
                for (int i = 0; i < 10; i++) {
                    state.record(plan, entry(name + i));
                    state.saveQuery(new SavedQuery(name + i, "select 1"));
                    state.saveBuffers(List.of(tab(name, name + " at " + i)), true);
                    state.flush();
                }
                return state.adoptBuffers();
            });
        }
        ExecutorService threads = Executors.newCachedThreadPool();
        for (Future<List<SavedBuffer>> adopted : threads.invokeAll(runs)) {
            assertThat(adopted.get()).isEmpty();
        }
        threads.shutdown();
        for (SavedState state : all) {
            state.close();
        }
        try (SavedState state = open()) {
            assertThat(state.adoptBuffers())
                    .extracting(SavedBuffer::text)
                    .containsExactlyInAnyOrder("p0 at 9", "p1 at 9", "p2 at 9");
            assertThat(state.history(plan)).hasSize(30);
            assertThat(state.queries()).hasSize(30);
        }
        assertThat(notices).isEmpty();
    }

    @Test
    void adoptedTabsSurviveAnEndBeforeTheyAreShown() throws Exception {
        fixture();
        try (SavedState state = open()) {
            state.adoptBuffers();
            state.saveBuffers(List.of(tab("early", "typed")), false);
        }
        try (SavedState state = open()) {
            assertThat(state.adoptBuffers()).hasSize(3);
            state.saveBuffers(List.of(), true);
        }
        try (SavedState state = open()) {
            assertThat(state.adoptBuffers()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "cut", "page", "drop table queries", "pragma application_id = 7"})
    void aDamagedFileIsSetAsideWithANotice(String damage) throws Exception {
        byte[] bytes = fixture();
        switch (damage) {
            case "text" -> Files.writeString(file(), "This is no database. ".repeat(99));
            case "cut" -> Files.write(file(), Arrays.copyOf(bytes, bytes.length / 2));
            case "page" -> {
                Arrays.fill(bytes, bytes.length - 512, bytes.length, (byte) 0x55);
                Files.write(file(), bytes);
            }
            default -> change(damage);
        }
        byte[] damaged = Files.readAllBytes(file());
        try (SavedState state = open()) {
            assertThat(state.adoptBuffers()).isEmpty();
            state.saveQuery(new SavedQuery("new", "select 1"));
            assertThat(state.queries()).hasSize(1);
        }
        Path aside = file().resolveSibling("state.sqlite.damaged");
        assertThat(notices).singleElement().asString().contains("damaged", aside.toString());
        assertThat(aside).hasBinaryContent(damaged);
    }

    @Test
    void tabsAreWrittenAgainAfterTheFileIsDamagedUnderThem() throws Exception {
        try (SavedState state = open()) {
            state.saveBuffers(List.of(tab("t", "kept")), true);
            state.flush();
            Files.writeString(file(), "This is no database. ".repeat(99));
            state.saveBuffers(List.of(tab("t", "kept")), true);
        }
        try (SavedState state = open()) {
            assertThat(state.adoptBuffers()).containsExactly(tab("t", "kept"));
        }
    }

    @Test
    void aNewerFileIsLeftUntouched() throws Exception {
        fixture();
        change("pragma user_version = 2");
        byte[] newer = Files.readAllBytes(file());
        try (SavedState state = open()) {
            assertThat(state.adoptBuffers()).isEmpty();
            state.record(plan("a"), entry("for now"));
            state.saveBuffers(List.of(tab("t", "x")), true);
            assertThat(state.history(plan("a"))).containsExactly(entry("for now"));
            assertThat(state.isNewer()).isTrue();
        }
        assertThat(notices).singleElement().asString().contains("newer Pintail");
        assertThat(file()).hasBinaryContent(newer);
    }

    @Test
    void aChangeThatCannotBeWrittenWaits() throws Exception {
        Path obstacle = Files.createFile(home.resolve("state"));
        try (SavedState state = open()) {
            state.saveQuery(new SavedQuery("q", "select 1"));
            assertThatThrownBy(state::flush).isInstanceOf(IOException.class);
            Files.delete(obstacle);
            assertThat(state.queries()).hasSize(1);
        }
    }
}
