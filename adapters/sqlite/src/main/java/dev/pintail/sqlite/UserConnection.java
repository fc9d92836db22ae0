package dev.pintail.sqlite;

import dev.pintail.adbc.ManagedStatement;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DriverConnection;
import dev.pintail.spi.PlanStep;
import dev.pintail.spi.Query;
import dev.pintail.sqlite.driver.SqliteConnection;
import dev.pintail.sqlite.driver.SqliteDriver;
import dev.pintail.sqlite.engine.Access;
import dev.pintail.sqlite.engine.Engine;
import dev.pintail.sqlite.engine.ResultCodes;
import dev.pintail.sqlite.result.ColumnTypes;
import dev.pintail.sqlite.schema.SystemTables;
import dev.pintail.sqlite.syntax.StatementKind;
import dev.pintail.sqlite.syntax.SyntaxCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** The user's SQLite connection. */
final class UserConnection extends DriverConnection {
    /** How long rows that are only shown wait for the end of their result, which gives them plain types. */
    private static final long LOOK_AHEAD_MILLIS = 400;

    private static final TypedKey<Long> ROW_LIMIT = new TypedKey<>(SqliteDriver.ROW_LIMIT, Long.class);
    private static final TypedKey<Long> LOOK_AHEAD = new TypedKey<>(SqliteDriver.LOOK_AHEAD, Long.class);

    /** As in .5 and 1e6, with no more digits than a double keeps. As text it would be greater than any computed number. */
    private static final Pattern LOOSE_NUMBER =
            Pattern.compile("-?(\\.[0-9]{1,15}|[0-9](\\.[0-9]{1,14})?[eE][+-]?[0-9]{1,2})");

    private final SqliteConnection driver;
    private final boolean interactive;
    private final SqliteCatalog catalog;
    private final Object inspecting = new Object();
    private volatile List<SystemTables.Database> databases = List.of();

    UserConnection(AdbcDatabase database, SqliteConnection driver, ConnectRequest request) {
        super(database, driver, request.allocator());
        this.driver = driver;
        this.interactive = request.interactive();
        this.catalog = new SqliteCatalog(this);
    }

    /** Runs a statement for its effect. */
    void run(String sql) throws DatabaseException {
        inTurn(sql, unused -> {
            try (ManagedStatement statement = driver.createStatement()) {
                statement.setSqlQuery(sql);
                return statement.executeUpdate();
            }
        });
    }

    @Override
    public Cursor execute(Query query) throws DatabaseException {
        Cursor cursor = super.execute(query);
        if (cursor.columns().isEmpty() && new StatementKind(query.sql()).mayChangeDatabases()) {
            rememberDatabases();
        }
        return cursor;
    }

    @Override
    protected void configure(AdbcStatement statement, Query query) throws AdbcException {
        if (query.rowLimit().isPresent()) {
            statement.setOption(ROW_LIMIT, query.rowLimit().getAsLong());
        }
        if (interactive || query.textOnly()) {
            statement.setOption(LOOK_AHEAD, LOOK_AHEAD_MILLIS);
        }
    }

    /** A fraction stays text where SQLite would make text of the number, which spells 1.10 as 1.1. */
    @Override
    protected List<?> parameterValues(AdbcStatement prepared, String sql, List<String> typed) {
        List<Object> values = new ArrayList<>(super.parameterValues(prepared, sql, typed));
        values.replaceAll(value ->
                value instanceof String text && LOOSE_NUMBER.matcher(text).matches() ? Double.valueOf(text) : value);
        List<Integer> respelled = IntStream.range(0, typed.size())
                .filter(i ->
                        values.get(i) instanceof Double real && !real.toString().equals(typed.get(i)))
                .boxed()
                .toList();
        try {
            if (!respelled.isEmpty()) {
                driver.usedAsText(sql, respelled).forEach(i -> values.set(i, typed.get(i)));
            }
        } catch (AdbcException cannotBeExplained) {
            // It is an EXPLAIN itself, or will fail with its own error.
        }
        return values;
    }

    /** Notes which databases are attached, for the time when a statement holds the connection. */
    void rememberDatabases() {
        try {
            databases = driver.inspect(SystemTables::databases);
        } catch (AdbcException e) {
            // The earlier list stays, and the next look at the catalog reports the failure.
        }
    }

    List<SystemTables.Database> databases() {
        synchronized (inspecting) {
            whenIdle(unused -> driver.inspect(SystemTables::databases)).ifPresent(found -> databases = found);
        }
        return databases;
    }

    /**
     * Asks about one database. While a statement holds the user's connection, a second one reads the file. What is not in
     * a file, or is locked by that statement, waits for its turn.
     */
    <T> T inspect(String database, SystemTables.Question<T> question) throws DatabaseException {
        Optional<T> answer;
        synchronized (inspecting) {
            answer = whenIdle(unused -> driver.inspect(question));
        }
        try {
            answer = answer.or(() -> fromFile(database, question));
            return answer.isPresent() ? answer.get() : driver.inspect(question);
        } catch (AdbcException e) {
            throw translate(e, "");
        }
    }

    private <T> Optional<T> fromFile(String database, SystemTables.Question<T> question) {
        for (SystemTables.Database known : databases) {
            if (known.name().equals(database) && !known.file().isEmpty()) {
                String uri = Target.uriOf(Path.of(known.file()));
                boolean main = database.equals("main");
                try (Engine second = Engine.open(main ? uri : ":memory:", Access.READ, 0)) {
                    if (!main) {
                        second.query(SqliteShell.attach(uri, database));
                    }
                    return Optional.of(question.ask(new SystemTables(second)));
                } catch (AdbcException lockedOrMoved) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public List<PlanStep> plan(Query query, boolean measured) throws DatabaseException {
        if (measured) {
            throw new DatabaseException(DatabaseException.Kind.USAGE, "SQLite does not measure the steps of a plan");
        }
        StatementKind kind = new StatementKind(query.sql());
        if (kind.actsWhenCompiled()) {
            return List.of();
        }
        return SqlitePlans.parse(inTurn("", unused -> driver.explain(query.sql(), query.parameters())));
    }

    @Override
    public boolean parses(String sql) {
        return SyntaxCheck.parses(sql);
    }

    @Override
    public List<CatalogNode> describe(String sql) throws DatabaseException {
        Schema schema = inTurn(sql, unused -> {
            try (ManagedStatement statement = driver.createStatement()) {
                statement.setSqlQuery(sql);
                return statement.executeSchema();
            }
        });
        return schema.getFields().stream()
                .map(field -> SqliteCatalog.column(
                        List.of(field.getName()), field.getMetadata().getOrDefault(ColumnTypes.DECLARED_TYPE, "")))
                .toList();
    }

    @Override
    protected boolean isTransactionOpen() {
        return driver.inTransaction();
    }

    @Override
    protected String typeLabel(Field field) {
        return TypeLabels.ofField(field);
    }

    @Override
    protected DatabaseException translate(AdbcException failure, String sql) {
        DatabaseException translated = super.translate(failure, sql).withMessage(words(failure));
        return sql.isEmpty() ? translated : translated.withOffset(SyntaxCheck.locate(translated.getMessage(), sql));
    }

    /** SQLite's message, with what to do where it leaves that open. */
    static String words(AdbcException failure) {
        String message = String.valueOf(failure.getMessage());
        if (ResultCodes.isBusy(failure) && message.equals("database is locked")) {
            return message + " by another connection; --lock-timeout sets how many seconds to wait for it";
        }
        return ResultCodes.isCorrupt(failure) ? message + " (the file is damaged or cut short)" : message;
    }
}
