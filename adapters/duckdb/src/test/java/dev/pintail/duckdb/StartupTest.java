package dev.pintail.duckdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class StartupTest extends AdapterFixture {
    private String database(String name) throws DatabaseException {
        try (Connection connection = connect(file(name))) {
            run(connection, "create table k as select 1 as a");
        }
        return file(name);
    }

    private String text(String name, String content) throws Exception {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content).toString();
    }

    private ConnectRequest withScript(String script) throws Exception {
        return ConnectRequest.of(List.of()).withOption("init-path", List.of(text("init.sql", script)));
    }

    @Test
    void opensTheFirstDatabaseAndAttachesTheRest() throws Exception {
        try (Connection connection = connect(database("my data.db"), "duckdb:" + database("it's.duckdb"))) {
            assertThat(run(connection, "select current_database()")).containsExactly("my data");
            assertThat(run(connection, "from \"it's\".k")).containsExactly("1");
        }
    }

    @Test
    void readOnlyIsEnforcedByTheDatabaseOnEveryFile() throws Exception {
        try (Connection connection =
                connect(request(database("a.db"), database("b.db")).withReadOnly(true))) {
            for (String table : List.of("k", "b.k")) {
                assertThatThrownBy(() -> run(connection, "delete from " + table + " where a in (select 1)"))
                        .hasMessageContaining("read-only mode");
            }
        }
    }

    @Test
    void readOnlyWorksWithoutADatabaseFile() throws Exception {
        try (Connection connection = connect(request(text("n.csv", "a\n5\n")).withReadOnly(true))) {
            assertThat(run(connection, "from n")).containsExactly("5");
            assertThatThrownBy(() -> run(connection, "create table t (a int)")).hasMessageContaining("read-only mode");
        }
    }

    @Test
    void dataFilesNeitherChangeNorHideADatabase() throws Exception {
        List<String> notes = new ArrayList<>();
        String database = database("a.db");
        try (Connection connection =
                connect(request(text("k.csv", "a\n7\n"), database).withNotes(notes::add))) {
            assertThat(run(connection, "from k union all from k_2 order by 1")).containsExactly("1", "7");
            assertThat(notes).singleElement().asString().contains("k.csv is the relation k_2");
        }
        try (Connection connection = connect(database)) {
            assertThat(run(connection, "show tables")).containsExactly("k");
        }
    }

    @Test
    void recognizesADatabaseByItsFirstBytes() throws Exception {
        Path renamed = Files.move(Path.of(database("a.db")), folder.resolve("a.csv"));
        try (Connection connection = connect(renamed.toString())) {
            assertThat(run(connection, "from k")).containsExactly("1");
        }
        assertThat(new DuckDbAdapter().recognizes(text("lite.db", "SQLite format 3\0")))
                .isFalse();
    }

    @Test
    void aBadTargetCreatesNothing() throws Exception {
        assertThatThrownBy(() -> connect(file("new.duckdb"), file("missing.csv")))
                .hasMessageEndingWith("missing.csv: no such file");
        assertThatThrownBy(() -> connect(file("new.duckdb"), file("typo"))).hasMessageContaining("known extension");
        assertThatThrownBy(() -> connect(request(file("new.duckdb")).withReadOnly(true)))
                .hasMessageContaining("creates none");
        assertThatThrownBy(() -> connect(file("no/new.duckdb"))).hasMessageContaining("folder does not exist");
        assertThat(folder).isEmptyDirectory();
        String corrupt = text("bad.duckdb", "rubbish".repeat(2000));
        assertThatThrownBy(() -> connect(corrupt))
                .hasMessage("cannot open " + corrupt + ": it is not a DuckDB database, or it is damaged");
    }

    @Test
    void runsTheInitScriptWithItsDotCommands() throws Exception {
        List<String> notes = new ArrayList<>();
        String script = ".prompt \"it's\"\n.mode csv\ncreate table m as select 'a;\n.open b' as s;\n.open --readonly '"
                + database("my pond.db") + "'\n";
        try (Connection connection =
                connect(withScript(script).withInteractive(true).withNotes(notes::add))) {
            assertThat(run(connection, "from memory.m")).containsExactly("a;\n.open b");
            assertThatThrownBy(() -> run(connection, "delete from k")).hasMessageContaining("read-only mode");
            assertThat(notes).singleElement().asString().startsWith("Ran 2 commands");
        }
        try (Connection connection = connect(withScript(script + ".open\n"))) {
            assertThat(run(connection, "select current_database()")).containsExactly("memory");
        }
    }

    @Test
    void aFailingOrMissingInitScriptIsAnError() throws Exception {
        ConnectRequest failing = withScript("select 1;\n.echo on\n\nselect error('late');");
        assertThatThrownBy(() -> connect(failing)).hasMessageEndingWith("failed at line 4: Invalid Input Error: late");
        connect(failing.withOption("no-init", List.of("true"))).close();
        assertThatThrownBy(() -> connect(failing.withOption("init-path", List.of(file("none.sql")))))
                .hasMessageEndingWith("none.sql: no such file");
    }

    @Test
    void appliesTheExtensionOptions() throws Exception {
        ConnectRequest request = request()
                .withOption("allow-unsigned-extensions", List.of("true"))
                .withOption("custom-extension-repo", List.of(folder.toString()));
        try (Connection connection = connect(request.withOption("extension", List.of("json", "icu")))) {
            assertThat(run(connection, "select current_setting('allow_unsigned_extensions')::text"))
                    .containsExactly("true");
        }
        assertThatThrownBy(() -> connect(request.withOption("extension", List.of("pond"))))
                .hasMessageStartingWith("cannot load the extension pond: ")
                .hasMessageContaining(folder.toString());
    }
}
