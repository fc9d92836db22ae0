package dev.pintail.postgres.driver;

import dev.pintail.driverkit.BaseStatement;
import dev.pintail.driverkit.BoundData;
import dev.pintail.driverkit.OptionValues;
import dev.pintail.postgres.read.Form;
import dev.pintail.postgres.read.ResultReader;
import dev.pintail.postgres.read.Rows;
import dev.pintail.postgres.run.Description;
import dev.pintail.postgres.run.Execution;
import dev.pintail.postgres.run.PostgresDialect;
import dev.pintail.postgres.run.Repetition;
import dev.pintail.postgres.run.Request;
import dev.pintail.postgres.run.Session;
import dev.pintail.postgres.run.Wording;
import dev.pintail.postgres.types.TypeCatalog;
import dev.pintail.postgres.write.Parameters;
import dev.pintail.sql.Splitter;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A statement. Its SQL goes to the server as it is, with {@code $1} for parameters. */
final class PgStatement extends BaseStatement {
    private final Session session;
    private boolean useCopy;
    private boolean scanAll;
    private long rowLimit = Long.MAX_VALUE;

    PgStatement(PgConnection connection, Session session, boolean useCopy, boolean scanAll) {
        super(connection);
        this.session = session;
        this.useCopy = useCopy;
        this.scanAll = scanAll;
    }

    private Request request(String sql, int... types) {
        return new Request(new Wording(sql), types, List.of(), rowLimit, useCopy);
    }

    @Override
    protected QueryResult query(String sql, @Nullable BoundData bound) throws SQLException, AdbcException, IOException {
        if (bound == null) {
            Execution execution = Execution.start(session, request(sql));
            return execution.forms().isEmpty() ? noRows(execution.drain()) : rows(execution, execution.forms());
        }
        Parameters parameters = new Parameters(bound);
        Request request = request(sql, Description.settleTypes(session, sql, parameters.oids()));
        Description description = Description.of(session, sql, request.types());
        if (description.columns().isEmpty()) {
            return noRows(updateEach(request, parameters));
        }
        List<@Nullable String> values = parameters.next();
        if (values == null) {
            return rows(Rows.NONE, description.forms(session.types()));
        }
        Execution first = Execution.start(session, request.withValues(values));
        return rows(new Repetition(session, request, first, parameters::next), first.forms());
    }

    private QueryResult rows(Rows rows, List<Form> forms) throws SQLException, AdbcException, IOException {
        return new QueryResult(-1, ResultReader.open(this, rows, forms, session.zone(), scanAll));
    }

    @Override
    protected long update(String sql, @Nullable BoundData bound) throws SQLException, AdbcException, IOException {
        if (bound != null) {
            Parameters parameters = new Parameters(bound);
            return updateEach(request(sql, Description.settleTypes(session, sql, parameters.oids())), parameters);
        }
        Request request = new Request(new Wording(sql), new int[0], List.of(), Long.MAX_VALUE, false);
        return Splitter.split(sql, PostgresDialect.INSTANCE).size() > 1
                ? Execution.runScript(session, request)
                : Execution.start(session, request).drain();
    }

    /** Several rows of parameters take effect together or not at all. */
    private long updateEach(Request limited, Parameters parameters) throws SQLException, AdbcException, IOException {
        Request request = new Request(limited.wording(), limited.types(), List.of(), Long.MAX_VALUE, false);
        List<@Nullable String> first = parameters.next();
        List<@Nullable String> second = first == null ? null : parameters.next();
        if (first == null) {
            return 0;
        } else if (second == null) {
            return Execution.start(session, request.withValues(first)).drain();
        }
        return session.atomically(() -> {
            long total = Execution.start(session, request.withValues(first)).drain();
            for (List<@Nullable String> values = second; values != null; values = parameters.next()) {
                long rows = Execution.start(session, request.withValues(values)).drain();
                total = rows < 0 ? total : total + rows;
            }
            return total;
        });
    }

    /** Parameters whose types the server cannot tell from the SQL get them from the values that are bound later. */
    @Override
    protected void check(String sql) throws AdbcException {
        try {
            Description.of(session, sql);
        } catch (AdbcException e) {
            if (!sql.contains("$")
                    || !Set.of("42P18", "42P08", "42725", "42804", "42883").contains(String.valueOf(e.getSqlState()))) {
                throw e;
            }
        }
    }

    @Override
    protected Schema resultSchema(String sql) throws AdbcException {
        return ResultReader.schema(Description.of(session, sql).forms(session.types()), session.zone());
    }

    @Override
    protected Schema parameterSchema(String sql) throws AdbcException {
        List<TypeCatalog.Use> types = Description.of(session, sql).parameters();
        List<String> names = IntStream.rangeClosed(1, types.size())
                .mapToObj(number -> "$" + number)
                .toList();
        return ResultReader.schema(new Description(List.of(), names, types).forms(session.types()), session.zone());
    }

    @Override
    protected @Nullable Object option(String key) {
        return switch (key) {
            case PgDatabase.USE_COPY -> useCopy;
            case PgDatabase.SCAN_ALL -> scanAll;
            case PgDatabase.ROW_LIMIT -> rowLimit;
            default -> null;
        };
    }

    @Override
    protected boolean applyOption(String key, Object value) throws AdbcException {
        switch (key) {
            case PgDatabase.USE_COPY -> useCopy = OptionValues.flag(key, value);
            case PgDatabase.SCAN_ALL -> scanAll = OptionValues.flag(key, value);
            case PgDatabase.ROW_LIMIT -> rowLimit = OptionValues.integer(key, value, 1, Long.MAX_VALUE);
            default -> {
                return false;
            }
        }
        return true;
    }
}
