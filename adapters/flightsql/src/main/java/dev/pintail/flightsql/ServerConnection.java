package dev.pintail.flightsql;

import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.driverkit.SqlErrors;
import dev.pintail.flightsql.driver.FlightConnection;
import dev.pintail.flightsql.driver.FlightDatabase;
import dev.pintail.flightsql.driver.FlightStatement;
import dev.pintail.flightsql.driver.ServerInfo;
import dev.pintail.flightsql.rpc.Address;
import dev.pintail.spi.Completion;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DatabaseException.Kind;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import dev.pintail.spi.DriverConnection;
import dev.pintail.spi.Query;
import dev.pintail.spi.Transactions;
import dev.pintail.sql.StatementWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** A connection to a Flight SQL server, whose dialect and words are what the server tells. */
final class ServerConnection extends DriverConnection {
    private static final Set<String> UPDATES =
            Set.of("insert", "update", "delete", "merge", "truncate", "create", "alter", "drop");

    private final ServerInfo server;
    private final Dialect dialect;

    private ServerConnection(AdbcDatabase database, FlightConnection driver, BufferAllocator allocator, Dialect base) {
        super(database, driver, allocator);
        server = driver.server();
        Dialect known = base.withReservedWords(server.keywords());
        if (server.identifierQuote().equals("`")) {
            known = known.with(Feature.QUOTES_WITH_BACKTICKS, Feature.BACKSLASH_ESCAPES);
        }
        dialect = server.foldsToLowerCase() ? known.with(Feature.FOLDS_TO_LOWER_CASE) : known;
    }

    /** Asks for a password if the server refuses a user who gave none. */
    static Connection open(ConnectRequest request, Dialect base) throws DatabaseException {
        Map<String, String> options = Flags.driverOptions(request);
        try {
            try {
                return open(options, request, base);
            } catch (AdbcException e) {
                List<String> inUri = Address.userInfo(request.targets().get(0));
                String user = options.getOrDefault("username", inUri.isEmpty() ? "" : inUri.get(0));
                if (e.getStatus() != AdbcStatusCode.UNAUTHENTICATED
                        || user.isEmpty()
                        || inUri.size() == 2
                        || options.containsKey("password")) {
                    throw e;
                }
                options.put(
                        "password",
                        request.askSecret("Password for " + user + ": ").orElseThrow(() -> e));
                return open(options, request, base);
            }
        } catch (AdbcException e) {
            boolean setUp =
                    e.getStatus() == AdbcStatusCode.INVALID_ARGUMENT || e.getStatus() == AdbcStatusCode.NOT_IMPLEMENTED;
            // A status code means that the server said it.
            Kind kind = setUp && e.getVendorCode() == 0 ? Kind.USAGE : Kind.CONNECTION;
            throw new DatabaseException(
                    kind, String.valueOf(SqlErrors.hideSecrets(e, options).getMessage()));
        }
    }

    private static Connection open(Map<String, String> options, ConnectRequest request, Dialect base)
            throws AdbcException {
        ManagedDatabase database = FlightDatabase.open(options, request.allocator());
        try {
            FlightConnection driver = (FlightConnection) database.connect();
            driver.setReadOnly(request.readOnly());
            return new ServerConnection(database, driver, request.allocator(), base);
        } catch (AdbcException | RuntimeException e) {
            AutoCloseables.close(e, database);
            throw e;
        }
    }

    @Override
    public Optional<Dialect> dialect() {
        return Optional.of(dialect);
    }

    @Override
    public Optional<Transactions> transactions() {
        return server.deniesTransactions() ? Optional.empty() : super.transactions();
    }

    @Override
    protected void configure(AdbcStatement statement, Query query) throws AdbcException {
        StatementWords words = new StatementWords(query.sql(), dialect);
        statement.setOption(
                FlightStatement.EXPECTS_NO_ROWS,
                UPDATES.contains(words.verb()) && !words.mentions("returning", "output"));
    }

    @Override
    protected boolean hasResultSet(String sql, Schema schema, long affectedRows) {
        List<Field> fields = schema.getFields();
        return fields.size() == 1
                ? !new StatementWords(sql, dialect)
                        .isReport(Objects.requireNonNullElse(fields.get(0).getName(), ""), affectedRows)
                : !fields.isEmpty();
    }

    @Override
    protected DatabaseException translate(AdbcException failure, String sql) {
        boolean lost = failure.getVendorCode() != 0
                && (failure.getStatus() == AdbcStatusCode.IO || failure.getStatus() == AdbcStatusCode.UNAUTHENTICATED);
        return super.translate(failure, sql).withKind(lost ? Kind.CONNECTION : Kind.QUERY);
    }

    @Override
    protected List<Completion> completions(AdbcConnection driver) throws AdbcException {
        List<Completion> words = new ArrayList<>();
        server.keywords().forEach(word -> words.add(Completion.of(Completion.Kind.KEYWORD, word)));
        server.functions().forEach(name -> words.add(Completion.of(Completion.Kind.FUNCTION, name)));
        ((FlightConnection) driver).typeNames().forEach(name -> words.add(Completion.of(Completion.Kind.TYPE, name)));
        return words;
    }
}
