package dev.pintail.sqlite;

import dev.pintail.adbc.internal.startup.WarmUp;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Option;
import dev.pintail.sql.init.InitScript;
import dev.pintail.sqlite.syntax.SqliteDialect;
import dev.pintail.sqlite.syntax.SyntaxCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** SQLite in memory or on files. */
public final class SqliteAdapter implements Adapter {
    static final Option EXTENSION = Option.of(Option.Kind.LIST, "extension", "Load an extension's library. Repeats.")
            .withAliases("-e");
    static final Option MODE = Option.choice(
                    "mode",
                    "Only read; read and write; also create, which is the default; or stay in memory.",
                    "ro",
                    "rw",
                    "rwc",
                    "memory")
            .withAliases("-m", "-mode");
    static final Option LOCK_TIMEOUT =
            Option.of(Option.Kind.TEXT, "lock-timeout", "The seconds to wait for another program's lock. Default: 5.");
    static final Option ISOLATION_LEVEL = Option.choice(
            "isolation-level",
            "When a manual transaction takes its lock. Default: DEFERRED.",
            "DEFERRED",
            "IMMEDIATE",
            "EXCLUSIVE");
    private static final Option DETECT_TYPES =
            Option.of(Option.Kind.TEXT, "detect-types", "Accepted for Harlequin's sake, and ignored.");
    private static final Option CACHED_STATEMENTS =
            Option.of(Option.Kind.TEXT, "cached-statements", "Accepted for Harlequin's sake, and ignored.");

    @Override
    public String name() {
        return "sqlite";
    }

    @Override
    public String description() {
        return "SQLite, in memory or on files";
    }

    @Override
    public List<Option> options() {
        return List.of(
                InitScript.PATH,
                InitScript.SKIP,
                EXTENSION,
                MODE,
                LOCK_TIMEOUT,
                ISOLATION_LEVEL,
                DETECT_TYPES,
                CACHED_STATEMENTS);
    }

    @Override
    public boolean recognizes(String target) {
        return Target.recognizes(target);
    }

    @Override
    public Dialect dialect() {
        return SqliteDialect.INSTANCE;
    }

    @Override
    public void warmUp() {
        WarmUp.start(() -> SyntaxCheck.parses("select 1"));
    }

    @Override
    public Optional<String> connectionId(ConnectRequest request) throws DatabaseException {
        List<String> files = new ArrayList<>();
        for (Target target : Target.allOf(request)) {
            target.identity().ifPresent(files::add);
        }
        return files.isEmpty() ? Optional.empty() : Optional.of(name() + " " + String.join(" ", files));
    }

    @Override
    public Connection connect(ConnectRequest request) throws DatabaseException {
        return new Startup(request).connect();
    }
}
