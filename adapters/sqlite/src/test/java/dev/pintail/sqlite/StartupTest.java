package dev.pintail.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class StartupTest extends OnSqlite {
    private final SqliteAdapter adapter = new SqliteAdapter();

    private String database(String name) throws Exception {
        try (Connection connection = adapter.connect(request("sqlite:" + file(name)))) {
            run(connection, "create table k (a); insert into k values (1)");
        }
        return file(name);
    }

    private ConnectRequest withScript(String script) throws Exception {
        Files.writeString(folder.resolve("init.sql"), script);
        return request().withOption("no-init", List.of("false")).withOption("init-path", List.of(file("init.sql")));
    }

    private void assertRefused(ConnectRequest request, DatabaseException.Kind kind, String words) {
        DatabaseException failure = catchThrowableOfType(DatabaseException.class, () -> connect(request));
        assertThat(failure).hasMessageContaining(words);
        assertThat(failure.kind()).isEqualTo(kind);
    }

    @Test
    void recognisesAFileByItsBytesAndANewOneByItsExtension() throws Exception {
        Files.writeString(folder.resolve("duck.sqlite"), "12345678DUCK5678");
        assertThat(List.of(
                        database("old.db"),
                        database("bare"),
                        "new.sqlite",
                        "NEW.SQLITE3",
                        "sqlite:x.db",
                        "file:x?mode=ro"))
                .allMatch(adapter::recognizes);
        assertThat(List.of("new.db", ":memory:", file("duck.sqlite"), "s3://b/x.sqlite"))
                .noneMatch(adapter::recognizes);
    }

    @Test
    void aFileNameReachesSqliteUnchanged() throws Exception {
        String odd = database("my data?mode=ro#50%25 'ż'.db");
        assertThat(folder.toFile().list()).containsExactly("my data?mode=ro#50%25 'ż'.db");
        assertThat(run(connect(odd), "select a from k")).containsExactly("1");
        assertThat(adapter.connectionId(request(Path.of(odd).toUri() + "?cache=private")))
                .isEqualTo(adapter.connectionId(request(odd)));
        assertThat(adapter.connectionId(request("sqlite::memory:"))).isEmpty();
    }

    @Test
    void furtherFilesAreAttachedUnderTheirStems() throws Exception {
        String first = database("a.db");
        Connection connection = connect(first, database("my pond.db"), database("main.db"), first, file("new.sqlite"));
        assertThat(connection.catalog().roots())
                .extracting(CatalogNode::name)
                .containsExactly("main", "my pond", "main_2", "new");
        assertThat(run(connection, "select count(*) from \"my pond\".k, main_2.k"))
                .containsExactly("1");
        assertThat(notes).singleElement().asString().contains("attached as main_2");
    }

    @Test
    void readOnlyIsEnforcedBySqliteOnEveryFile() throws Exception {
        String uri = Path.of(database("b.db")).toUri().toString();
        Connection connection =
                connect(request(database("a.db"), uri, ":memory:").withReadOnly(true));
        run(connection, "pragma query_only = off");
        for (String table : List.of("k", "b.k")) {
            assertThatThrownBy(() -> run(connection, "delete from " + table + " where a in (select 1)"))
                    .hasMessage("attempt to write a readonly database");
        }
        assertThatThrownBy(() -> run(connection, "attach '" + uri + "?mode=rw' as w"))
                .hasMessageContaining("not allowed");
        assertThatThrownBy(() -> run(connect(request().withReadOnly(true)), "create table t (n)"))
                .hasMessageContaining("readonly");
        assertRefused(request(uri + "?mode=rwc").withReadOnly(true), DatabaseException.Kind.CONNECTION, "not allowed");
    }

    @Test
    void noFileIsCreatedByReadingOrByAMistake() {
        ConnectRequest missing = request(file("x.sqlite"));
        for (ConnectRequest request : List.of(
                missing.withReadOnly(true),
                missing.withMayCreate(false),
                missing.withOption("mode", List.of("rw")),
                request("file:" + file("x.sqlite")).withMayCreate(false),
                request(file("x.sqlite"), file("select 1")))) {
            assertRefused(request, DatabaseException.Kind.CONNECTION, "no such file");
        }
        assertRefused(missing.withOption("lock-timeout", List.of("soon")), DatabaseException.Kind.USAGE, "seconds");
        assertRefused(
                missing.withReadOnly(true).withOption("mode", List.of("rwc")),
                DatabaseException.Kind.USAGE,
                "contradicts");
        assertRefused(request(file("no/x.sqlite")), DatabaseException.Kind.CONNECTION, "its folder does not exist");
        assertRefused(request(folder.toString()), DatabaseException.Kind.CONNECTION, "it is a folder");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theMemoryModeLeavesTheFileAlone() throws Exception {
        run(connect(request(file("x.sqlite")).withOption("mode", List.of("memory"))), "create table t (n)");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aForeignOrDamagedFileIsNamedAndLeftAsItIs() throws Exception {
        Path text =
                Files.writeString(folder.resolve("text.sqlite"), "not a database, though it is long enough".repeat(9));
        assertRefused(
                request(text.toString()), DatabaseException.Kind.CONNECTION, "text.sqlite: file is not a database");
        assertRefused(
                request(":memory:", text.toString()),
                DatabaseException.Kind.CONNECTION,
                "text.sqlite: file is not a database");
        assertThat(text).content().startsWith("not a database");
        Path cut = Path.of(database("cut.sqlite"));
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 4096));
        assertRefused(request(cut.toString()), DatabaseException.Kind.CONNECTION, "damaged or cut short");
    }

    @Test
    void runsTheInitScriptWithItsDotCommands() throws Exception {
        String script =
                "# it's a note\n.headers on\ncreate table m as select 'a;\n.open b' as s\ngo\ninsert into m values (4\n/ 2)\n  /\n"
                        + ".open --readonly '" + database("my pond.db") + "'\n.open\n";
        Connection connection = connect(withScript(script).withInteractive(true));
        assertThat(run(connection, "select s from m; select name from pragma_database_list where name <> 'temp'"))
                .containsExactly("a;\n.open b", "2", "main", "my pond", "memory");
        assertThatThrownBy(() -> run(connection, "delete from k")).hasMessageContaining("readonly");
        assertThat(notes).singleElement().asString().startsWith("Ran 4 commands");
    }

    @Test
    void aFailingScriptOrExtensionIsNamed() throws Exception {
        assertRefused(
                withScript("select 1;\n\nselect nope;"),
                DatabaseException.Kind.CONNECTION,
                "line 3: no such column: nope");
        assertRefused(
                withScript(".load " + file("ext") + " entry"),
                DatabaseException.Kind.CONNECTION,
                "line 1: " + file("ext"));
        assertRefused(
                request().withOption("extension", List.of(file("ext"))),
                DatabaseException.Kind.CONNECTION,
                "cannot load the extension " + file("ext"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void lookingAtAnOpenDatabaseKeepsItsLock() throws Exception {
        String path = file("held.sqlite");
        run(connect(path), "create table t (n); begin exclusive");
        String lock = ":" + Files.getAttribute(Path.of(path), "unix:ino") + " ";
        assertThat(new SqliteAdapter().recognizes(path)).isTrue();
        // The list is read in pieces, so a line may be missed while other processes' locks come and go.
        boolean held = false;
        for (int look = 0; look < 100 && !held; look++) {
            held = Files.readString(Path.of("/proc/locks")).contains(lock);
        }
        assertThat(held).isTrue();
    }
}
