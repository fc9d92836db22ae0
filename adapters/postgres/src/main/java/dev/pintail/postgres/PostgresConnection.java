package dev.pintail.postgres;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.postgres.driver.PgConnection;
import dev.pintail.postgres.driver.PgDatabase;
import dev.pintail.postgres.run.PostgresDialect;
import dev.pintail.postgres.run.Wording;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.wire.Backend;
import dev.pintail.postgres.wire.ServerReport;
import dev.pintail.postgres.wire.TextRow;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DriverConnection;
import dev.pintail.spi.DriverConnection.DriverCall;
import dev.pintail.spi.PlanStep;
import dev.pintail.spi.Query;
import dev.pintail.spi.internal.CursorText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.ErrorDetail;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** The user's PostgreSQL connection. The catalog is read on a second one, unless only the first can see it all. */
final class PostgresConnection extends DriverConnection {
    private static final Pattern NUMBER = Pattern.compile("0|-?[1-9][0-9]*|-?(0|[1-9][0-9]*)\\.[0-9]+");
    private static final Set<String> NUMBER_LABELS = Set.of("#", "##", "#.#");
    private static final String READ_ONLY = "25006";

    private final PgConnection driver;
    private final PostgresCatalog catalog = new PostgresCatalog(this::ask, this::changedSearchPath);
    private volatile boolean setsSearchPath;
    private volatile @Nullable String searchPath;
    private volatile boolean temporaryObjects;
    private volatile boolean uncommittedObjects;

    PostgresConnection(PgDatabase database, PgConnection driver, BufferAllocator allocator) {
        super(database, driver, allocator);
        this.driver = driver;
    }

    @Override
    public Cursor execute(Query query) throws DatabaseException {
        Wording wording = new Wording(query.sql());
        boolean defines = wording.startsWith("create", "alter", "drop", "comment", "do", "call")
                || (wording.startsWith("select") && wording.mentions("into"));
        mayChangeObjects(defines, wording.mentions("temp", "temporary", "pg_temp") && defines);
        if (wording.startsWith("set", "select") && wording.mentions("search_path", "schema", "set_config")) {
            setsSearchPath = true;
        }
        return super.execute(query);
    }

    /** Absent unless the user may have set it. {@code SHOW} takes no snapshot, so it leaves a new transaction as it is. */
    private Optional<String> changedSearchPath() {
        if (setsSearchPath && !driver.isLost()) {
            whenIdle(connection -> driver.ask("show search_path").get(0).text(0))
                    .ifPresent(text -> searchPath = text);
        }
        return Optional.ofNullable(searchPath);
    }

    @Override
    public OptionalLong ingest(IngestTarget target, BulkIngestMode mode, ArrowReader rows) throws DatabaseException {
        mayChangeObjects(true, target.temporary());
        return super.ingest(target, mode, rows);
    }

    private void mayChangeObjects(boolean any, boolean temporary) {
        uncommittedObjects = any || (uncommittedObjects && driver.inTransaction());
        if (temporary) {
            temporaryObjects = true;
        }
    }

    private List<TextRow> ask(String sql, @Nullable String... values) throws DatabaseException {
        DriverCall<List<TextRow>> question = connection -> ((PgConnection) connection).ask(sql, values);
        if (!driver.isLost() && (temporaryObjects || (uncommittedObjects && driver.inTransaction()))) {
            Optional<List<TextRow>> answer = whenIdle(question);
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        return asideAgainIfLost(question);
    }

    /** The second connection has no state to lose. */
    private <T> T asideAgainIfLost(DriverCall<T> call) throws DatabaseException {
        return aside(connection -> {
            try {
                return call.apply(connection);
            } catch (AdbcException e) {
                if (!Backend.LOST.equals(e.getSqlState())) {
                    throw e;
                }
                return call.apply(connection);
            }
        });
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    /** The server itself refuses a measured statement that writes. An estimate needs no such guard. */
    @Override
    public List<PlanStep> plan(Query query, boolean measured) throws DatabaseException {
        String prefix = measured ? "explain (analyze, buffers, format json) " : "explain (format json) ";
        Query question = Query.of(prefix + query.sql()).withParameters(query.parameters());
        boolean own = inTurn("", unused -> driver.beginTrial(measured));
        try {
            return PostgresPlans.parse(
                    CursorText.read(super.execute(question)).get(0).get(0));
        } catch (DatabaseException e) {
            throw measured && e.sqlState().orElse("").equals(READ_ONLY)
                    ? e.withMessage("only a query can be measured, since measuring runs it: " + e.getMessage())
                    : e;
        } finally {
            inTurn("", unused -> {
                driver.endTrial(own);
                return own;
            });
        }
    }

    @Override
    public boolean parses(String sql) {
        try {
            return asideAgainIfLost(connection -> ((PgConnection) connection).parses(sql));
        } catch (DatabaseException e) {
            return false;
        }
    }

    @Override
    public List<CatalogNode> describe(String sql) throws DatabaseException {
        Schema schema = inTurn(sql, connection -> {
            try (ManagedStatement statement = driver.createStatement()) {
                statement.setSqlQuery(sql);
                return statement.executeSchema();
            }
        });
        return schema.getFields().stream()
                .map(field -> CatalogNode.of(
                        CatalogNode.Kind.COLUMN,
                        List.of(field.getName()),
                        PostgresDialect.INSTANCE.quote(field.getName()),
                        field.getMetadata().getOrDefault(PgType.METADATA_KEY, ""),
                        typeLabel(field)))
                .toList();
    }

    @Override
    protected void configure(AdbcStatement statement, Query query) throws AdbcException {
        if (query.rowLimit().isPresent()) {
            statement.setOption(
                    new TypedKey<>(PgDatabase.ROW_LIMIT, Long.class),
                    query.rowLimit().getAsLong());
        }
    }

    /** What looks like a number is bound as one, as it would be if it were written in the SQL, where a number can go. */
    @Override
    protected List<?> parameterValues(AdbcStatement prepared, String sql, List<String> typed) {
        List<Field> expected;
        try {
            expected = prepared.getParameterSchema().getFields();
        } catch (AdbcException cannotTell) {
            expected = List.of();
        }
        List<Object> values = new ArrayList<>();
        for (String text : typed) {
            boolean wanted =
                    values.size() >= expected.size() || NUMBER_LABELS.contains(typeLabel(expected.get(values.size())));
            values.add(wanted && NUMBER.matcher(text).matches() ? new BigDecimal(text) : text);
        }
        return values;
    }

    @Override
    protected String typeLabel(Field field) {
        return TypeLabels.ofField(field);
    }

    @Override
    protected boolean isTransactionOpen() {
        return driver.inTransaction();
    }

    @Override
    protected DatabaseException translate(AdbcException failure, String sql) {
        DatabaseException plain = super.translate(failure, sql);
        String state = Objects.requireNonNullElse(failure.getSqlState(), "");
        if (state.equals(Backend.LOST)) {
            String advice = driver.inTransaction()
                    ? "What the open transaction had not committed is undone. Roll back to reconnect."
                    : "If the statement was changing data, check whether it took effect. The next one reconnects.";
            return plain.withKind(DatabaseException.Kind.CONNECTION).withMessage(plain.getMessage() + "\n" + advice);
        } else if (state.equals("08001") || state.equals("08003")) {
            return plain.withKind(DatabaseException.Kind.CONNECTION);
        }
        for (ErrorDetail detail : failure.getDetails()) {
            if (detail.getKey().equals(ServerReport.POSITION)) {
                int codePoints = Integer.parseInt(detail.getValue().toString()) - 1;
                return plain.withOffset(
                        sql.offsetByCodePoints(0, Math.min(codePoints, sql.codePointCount(0, sql.length()))));
            }
        }
        return plain;
    }
}
