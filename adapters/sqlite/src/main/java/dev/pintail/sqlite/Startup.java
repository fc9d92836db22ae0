package dev.pintail.sqlite;

import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.init.InitScript;
import dev.pintail.sqlite.driver.SqliteConnection;
import dev.pintail.sqlite.driver.SqliteDatabase;
import dev.pintail.sqlite.driver.SqliteDriver;
import dev.pintail.sqlite.engine.Access;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.util.AutoCloseables;

/** The steps from a request to a connection: open, load extensions, attach, run the init script. */
final class Startup {
    private static final TypedKey<Boolean> EXTENSIONS = new TypedKey<>(SqliteDriver.EXTENSIONS, Boolean.class);

    private final ConnectRequest request;
    private final SqliteShell shell = new SqliteShell();

    Startup(ConnectRequest request) {
        this.request = request;
    }

    UserConnection connect() throws DatabaseException {
        Access access = access();
        long lockTimeoutMillis = lockTimeoutMillis();
        List<Target> targets = Target.allOf(request);
        Target main = targets.get(0);
        // Every target is checked before any is opened, so that a mistake in the last creates no file for the first.
        Map<String, Target> attached = new LinkedHashMap<>();
        main.check(access, true);
        for (Target target : targets.subList(1, targets.size())) {
            target.check(access, false);
            attached.put(shell.freeName(target.stem()), target);
        }
        InitScript script = InitScript.of(request, "~/.sqliterc", shell);
        List<AutoCloseable> opened = new ArrayList<>();
        try {
            SqliteDatabase database = SqliteDatabase.open(
                    Map.of(
                            SqliteDriver.URI, main.uri(),
                            SqliteDriver.MODE, access.mode(),
                            SqliteDriver.LOCK_TIMEOUT, lockTimeoutMillis),
                    request.allocator());
            opened.add(database);
            var driver = (SqliteConnection) database.connect(Map.of(
                    SqliteDriver.BEGIN,
                    request.text(SqliteAdapter.ISOLATION_LEVEL).orElse("deferred")));
            UserConnection connection = new UserConnection(database, driver, request);
            driver.setOption(EXTENSIONS, true);
            loadExtensions(connection);
            attach(attached, connection);
            script.run(connection::run, request);
            driver.setOption(EXTENSIONS, access != Access.READ);
            connection.rememberDatabases();
            return connection;
        } catch (AdbcException e) {
            AutoCloseables.close(e, opened);
            throw Target.cannotOpen(main.shown(), UserConnection.words(e));
        } catch (DatabaseException | RuntimeException e) {
            AutoCloseables.close(e, opened);
            throw e;
        }
    }

    private Access access() throws DatabaseException {
        String mode = request.text(SqliteAdapter.MODE).orElse("");
        if (request.readOnly() && mode.startsWith("rw")) {
            throw new DatabaseException(DatabaseException.Kind.USAGE, "--read-only contradicts --mode " + mode);
        } else if (request.readOnly() || mode.equals("ro")) {
            return Access.READ;
        }
        return request.mayCreate() && !mode.equals("rw") ? Access.CREATE : Access.WRITE;
    }

    private long lockTimeoutMillis() throws DatabaseException {
        String seconds = request.text(SqliteAdapter.LOCK_TIMEOUT).orElse("5");
        if (!seconds.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+")) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE, "--lock-timeout takes a number of seconds, not '" + seconds + "'");
        }
        return Math.round(Double.parseDouble(seconds) * 1000);
    }

    private void loadExtensions(UserConnection connection) throws DatabaseException {
        for (String library : request.list(SqliteAdapter.EXTENSION)) {
            try {
                connection.run(SqliteShell.load(library, null));
            } catch (DatabaseException e) {
                throw new DatabaseException(
                        DatabaseException.Kind.CONNECTION,
                        "cannot load the extension " + library + ": " + e.getMessage());
            }
        }
    }

    private void attach(Map<String, Target> targets, UserConnection connection) throws DatabaseException {
        for (Map.Entry<String, Target> named : targets.entrySet()) {
            Target target = named.getValue();
            try {
                connection.run(SqliteShell.attach(target.uri(), named.getKey()));
            } catch (DatabaseException e) {
                boolean foreign = e.getMessage().equals("file is not a database");
                throw Target.cannotOpen(
                        target.shown(),
                        e.getMessage() + (foreign ? "; only SQLite databases can be opened beside one" : ""));
            }
            if (!named.getKey().equals(target.stem())) {
                request.note(target.shown() + " is attached as " + named.getKey() + ", because the name "
                        + target.stem() + " is taken");
            }
        }
    }
}
