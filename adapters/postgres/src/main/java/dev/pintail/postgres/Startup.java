package dev.pintail.postgres;

import dev.pintail.postgres.connect.Connector;
import dev.pintail.postgres.connect.Settings;
import dev.pintail.postgres.driver.PgConnection;
import dev.pintail.postgres.driver.PgDatabase;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;

/** From what the user asked for to an open connection. */
final class Startup {
    private final ConnectRequest request;
    private final Map<String, String> environment;
    private final Map<String, String> keywords = new HashMap<>();

    Startup(ConnectRequest request, Map<String, String> environment) {
        this.request = request;
        this.environment = environment;
        for (Option option : PostgresAdapter.KEYWORDS) {
            request.text(option).ifPresent(value -> keywords.put(option.name(), value));
        }
    }

    String place() throws DatabaseException {
        return settings().place();
    }

    private Settings settings() throws DatabaseException {
        if (request.targets().size() > 1) {
            throw new DatabaseException(DatabaseException.Kind.USAGE, "PostgreSQL takes one connection string");
        }
        try {
            return new Settings(
                    request.targets().isEmpty() ? "" : request.targets().get(0), keywords, environment);
        } catch (AdbcException e) {
            throw new DatabaseException(DatabaseException.Kind.USAGE, String.valueOf(e.getMessage()));
        }
    }

    Connection connect() throws DatabaseException {
        Settings settings = settings();
        Map<String, ?> options = Map.of(PgDatabase.SCAN_ALL, request.flag(PostgresAdapter.SCAN_ALL));
        PgDatabase database = new PgDatabase(request.allocator(), options, settings, request::note);
        try {
            PgConnection driver = (PgConnection) database.connect();
            driver.setReadOnly(request.readOnly());
            // What happens to the catalog's connection is not the user's concern.
            database.onNote(note -> {});
            return new PostgresConnection(database, driver, request.allocator());
        } catch (AdbcException e) {
            Optional<String> password = Connector.lacksPassword(e) && !keywords.containsKey("password")
                    ? request.askSecret("Password for user " + settings.get("user"))
                    : Optional.empty();
            if (password.isEmpty()) {
                throw new DatabaseException(DatabaseException.Kind.CONNECTION, String.valueOf(e.getMessage()))
                        .withSqlState(e.getSqlState());
            }
            keywords.put("password", password.get());
            return connect();
        }
    }
}
