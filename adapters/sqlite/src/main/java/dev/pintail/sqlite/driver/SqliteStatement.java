package dev.pintail.sqlite.driver;

import dev.pintail.driverkit.BaseStatement;
import dev.pintail.driverkit.BoundData;
import dev.pintail.driverkit.OptionValues;
import dev.pintail.driverkit.SqlConnection;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import dev.pintail.sqlite.engine.Prepared;
import dev.pintail.sqlite.result.ResultReader;
import dev.pintail.sqlite.syntax.SqliteDialect;
import dev.pintail.sqlite.syntax.StatementKind;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A statement. If its text holds several, they run in order, and the result is that of the last. */
final class SqliteStatement extends BaseStatement {
    private final SqliteConnection connection;
    private long rowLimit = Long.MAX_VALUE;
    private long lookAheadMillis = Long.MAX_VALUE;

    @FunctionalInterface
    private interface Use<T> {
        T of(Execution execution) throws SQLException, AdbcException, IOException;
    }

    SqliteStatement(SqliteConnection connection) {
        super(connection);
        this.connection = connection;
    }

    /** SQLite compiles the first statement of a text and ignores the rest. */
    private static List<String> split(String sql) {
        List<Statement> statements = sql.indexOf(';') < 0 ? List.of() : Splitter.split(sql, SqliteDialect.INSTANCE);
        return statements.isEmpty()
                ? List.of(sql)
                : statements.stream().map(Statement::text).toList();
    }

    private static String single(String sql, String purpose) throws AdbcException {
        List<String> statements = split(sql);
        if (statements.size() > 1) {
            throw AdbcException.invalidArgument("only a single statement can " + purpose);
        }
        return statements.get(0);
    }

    @Override
    protected QueryResult query(String sql, @Nullable BoundData parameters)
            throws SQLException, AdbcException, IOException {
        return runAll(sql, parameters, execution -> {
            if (execution.start()) {
                var plan = new ResultReader.Plan(
                        rowLimit, lookAheadMillis, !execution.kind().isCompound());
                return new QueryResult(-1, ResultReader.open(this, execution, plan));
            }
            try (execution) {
                return noRows(execution.affectedRows());
            }
        });
    }

    @Override
    protected long update(String sql, @Nullable BoundData parameters) throws SQLException, AdbcException, IOException {
        return runAll(sql, parameters, SqliteStatement::finish);
    }

    private static long finish(Execution execution) throws AdbcException {
        try (execution) {
            if (execution.start()) {
                execution.finish();
            }
            return execution.affectedRows();
        }
    }

    private <T> T runAll(String sql, @Nullable BoundData parameters, Use<T> last)
            throws SQLException, AdbcException, IOException {
        List<String> statements = parameters == null ? split(sql) : List.of(single(sql, "take parameters"));
        for (String earlier : statements.subList(0, statements.size() - 1)) {
            runOne(earlier, null, SqliteStatement::finish);
        }
        return runOne(statements.get(statements.size() - 1), parameters, last);
    }

    /** Changes for several rows of parameters are made for all or for none. */
    private <T> T runOne(String sql, @Nullable BoundData parameters, Use<T> use)
            throws SQLException, AdbcException, IOException {
        checkCancelled();
        Execution execution = Execution.of(connection, this, sql, parameters);
        Work<T> work = () -> SqlConnection.orUndo(() -> use.of(execution), execution::close);
        return SqlConnection.orUndo(
                () -> execution.bind() ? connection.atomically(work) : work.run(), execution::close);
    }

    /** Only the first statement is looked at, since a later one may need what an earlier one makes. */
    @Override
    protected void check(String sql) throws AdbcException {
        parameterCount(split(sql).get(0));
    }

    private int parameterCount(String sql) throws AdbcException {
        try (Prepared compiled = connection.engine.prepare(new StatementKind(sql).harmlessSql(), this::isCancelled)) {
            return compiled.parameterCount();
        }
    }

    @Override
    protected Schema parameterSchema(String sql) throws AdbcException {
        return new Schema(IntStream.range(0, parameterCount(single(sql, "take parameters")))
                .mapToObj(index -> Field.nullable(String.valueOf(index), ArrowType.Null.INSTANCE))
                .toList());
    }

    @Override
    protected Schema resultSchema(String sql) throws AdbcException {
        String only = single(sql, "be described");
        StatementKind kind = new StatementKind(only);
        if (kind.actsWhenCompiled()) {
            throw AdbcException.invalidArgument("SQLite cannot describe a pragma without running it");
        }
        Schema schema = connection.declaredSchema(only);
        return kind.definesSchema() ? new Schema(List.of()) : schema;
    }

    @Override
    protected @Nullable Object option(String key) {
        return switch (key) {
            case SqliteDriver.ROW_LIMIT -> rowLimit;
            case SqliteDriver.LOOK_AHEAD -> lookAheadMillis;
            default -> null;
        };
    }

    @Override
    protected boolean applyOption(String key, Object value) throws AdbcException {
        switch (key) {
            case SqliteDriver.ROW_LIMIT -> rowLimit = OptionValues.integer(key, value, 1, Long.MAX_VALUE);
            case SqliteDriver.LOOK_AHEAD -> lookAheadMillis = OptionValues.integer(key, value, 0, Long.MAX_VALUE);
            default -> {
                return false;
            }
        }
        return true;
    }
}
