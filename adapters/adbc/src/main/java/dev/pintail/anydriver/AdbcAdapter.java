package dev.pintail.anydriver;

import dev.pintail.adbc.DriverManager;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Option;
import dev.pintail.spi.Option.Kind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.util.AutoCloseables;
import org.jspecify.annotations.Nullable;

/** Opens a URI, a driver or a profile through the driver manager. */
public final class AdbcAdapter implements Adapter {
    private static final Option DRIVER = Option.of(
                    Kind.TEXT, "driver", "An ADBC driver: its name, its manifest or its library. TARGET is its URI.")
            .implyingAdapter();
    private static final Option ENTRYPOINT =
            Option.of(Kind.TEXT, "entrypoint", "The driver's init function, if it is not named after the library.");
    private static final Option OPTION =
            Option.of(Kind.LIST, "option", "KEY=VALUE for the driver's database. Repeats.");
    private static final String PROFILE = "profile";

    @Override
    public String name() {
        return "adbc";
    }

    @Override
    public String description() {
        return "Any installed ADBC driver or connection profile";
    }

    @Override
    public List<Option> options() {
        return List.of(DRIVER, ENTRYPOINT, OPTION);
    }

    @Override
    public boolean recognizes(String target) {
        return target.startsWith("sqlite:") || target.matches("(?s)[A-Za-z][A-Za-z0-9+._-]+://.*");
    }

    @Override
    public boolean isFallback() {
        return true;
    }

    /** A profile counts by its name. Of the driver's options, only those count that are known to name a place. */
    @Override
    public Optional<String> connectionId(ConnectRequest request) throws DatabaseException {
        List<String> places = new ArrayList<>();
        managerOptions(request.withReadOnly(false).withMayCreate(true)).forEach((key, value) -> {
            if (key.equals("uri") || key.equals("path")) {
                places.add(value.toString());
            } else if (key.equals(PROFILE)) {
                places.add("profile://" + value);
            } else if (key.matches("(?i)(.*[._])?(host|port|account|project(_id)?|db|dbname|database|catalog)")) {
                places.add("db=" + value);
            }
        });
        return Adapter.super.connectionId(ConnectRequest.of(places));
    }

    @Override
    public Connection connect(ConnectRequest request) throws DatabaseException {
        BufferAllocator allocator = request.allocator();
        Map<String, Object> options = managerOptions(request);
        DriverManager manager =
                DriverManager.builder(allocator).onWarning(request::note).build();
        List<AutoCloseable> opened = new ArrayList<>();
        try {
            AdbcDatabase database = manager.open(options);
            opened.add(database);
            AdbcConnection driver = database.connect();
            opened.add(0, driver);
            AnyConnection connection = new AnyConnection(database, driver, allocator, Vendor.of(driver), request::note);
            connection.requireServer();
            if (request.readOnly()) {
                connection.refuseWrites();
            }
            return connection;
        } catch (AdbcException e) {
            AutoCloseables.close(e, opened);
            throw translate(e, opened.isEmpty());
        } catch (DatabaseException | RuntimeException e) {
            AutoCloseables.close(e, opened);
            throw e;
        }
    }

    private static Map<String, Object> managerOptions(ConnectRequest request) throws DatabaseException {
        boolean fromProfile =
                !request.targets().isEmpty() && request.targets().get(0).startsWith("profile://");
        if (request.targets().size() > (fromProfile ? 2 : 1)) {
            throw usage(
                    "an ADBC driver takes one target, but " + request.targets().size() + " were given");
        }
        Map<String, Object> options = new LinkedHashMap<>();
        for (String pair : request.list(OPTION)) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw usage("--option takes KEY=VALUE");
            }
            options.put(pair.substring(0, equals), pair.substring(equals + 1));
        }
        for (Option option : List.of(DRIVER, ENTRYPOINT)) {
            request.text(option).ifPresent(value -> options.put(option.name(), value));
        }
        for (String target : request.targets()) {
            // A profile goes under its own key, so that --option uri=... can override the profile's URI.
            boolean profile = target.startsWith("profile://");
            String key = profile ? PROFILE : "uri";
            if (options.put(key, profile ? target.substring("profile://".length()) : target) != null) {
                throw usage("the " + key + " is given twice: as the target and by a flag");
            }
            String driver = profile || options.containsKey(PROFILE) ? null : driverOf(target);
            if (driver != null) {
                options.putIfAbsent(DRIVER.name(), driver);
            }
            if (target.startsWith("sqlite:") && !target.startsWith("sqlite://")) {
                options.put(key, target.substring("sqlite:".length()));
            }
        }
        if (!options.containsKey("uri") && !options.containsKey(DRIVER.name()) && !options.containsKey(PROFILE)) {
            throw usage("the adbc adapter needs a URI, --driver or --profile");
        }
        if (!request.mayCreate() && !request.targets().isEmpty() && options.get("uri") instanceof String uri) {
            requireExistingFile(uri);
        }
        return options;
    }

    /** Embedded drivers create a database file that is missing. Only a plain path is known to be one. */
    private static void requireExistingFile(String uri) throws DatabaseException {
        if (uri.matches("[^:=?\\x00]+") && !Files.exists(Path.of(uri))) {
            throw new DatabaseException(DatabaseException.Kind.CONNECTION, "cannot open " + uri + ": no such file");
        }
    }

    /** The driver for a scheme that is not simply its name. */
    private static @Nullable String driverOf(String target) {
        return switch (target.substring(0, Math.max(0, target.indexOf(':')))) {
            case "postgres" -> "postgresql";
            case "sc" -> "spark";
            case "grpc", "grpc+tcp", "grpc+tls" -> "flightsql";
            case "sqlite" -> "sqlite";
            default -> null;
        };
    }

    /** What is missing or malformed before a database exists is the user's set-up, and the rest a failure to connect. */
    private static DatabaseException translate(AdbcException failure, boolean beforeDatabase) {
        boolean setUp = switch (failure.getStatus()) {
            case NOT_FOUND, INVALID_ARGUMENT, NOT_IMPLEMENTED -> beforeDatabase;
            default -> false;
        };
        String words = Objects.requireNonNullElse(
                failure.getMessage(), failure.getStatus().name());
        DatabaseException translated = new DatabaseException(
                setUp ? DatabaseException.Kind.USAGE : DatabaseException.Kind.CONNECTION, words.strip());
        translated.setStackTrace(failure.getStackTrace());
        return translated;
    }

    private static DatabaseException usage(String message) {
        return new DatabaseException(DatabaseException.Kind.USAGE, message);
    }
}
