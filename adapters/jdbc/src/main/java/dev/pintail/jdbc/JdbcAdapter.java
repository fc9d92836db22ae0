package dev.pintail.jdbc;

import dev.pintail.jdbc.driver.JdbcDatabase;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DatabaseException.Kind;
import dev.pintail.spi.HomeFolder;
import dev.pintail.spi.Option;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;

/** Opens {@code jdbc:} targets with a driver from the user's jars. */
public final class JdbcAdapter implements Adapter {
    private static final Option JAR = Option.of(
            Option.Kind.LIST, "jar", "A jar of the JDBC driver. Repeats. Default: those in the plug-in folders.");
    private static final Option DRIVER_CLASS =
            Option.of(Option.Kind.TEXT, "driver-class", "The JDBC driver's class, if its jar does not declare it.");
    private static final Option USER =
            Option.of(Option.Kind.TEXT, "user", "The user to log in as.").withAliases("-u");
    private static final Option PASSWORD =
            Option.of(Option.Kind.TEXT, "password", "The user's password.").asSecret();
    private static final Option OPTION =
            Option.of(Option.Kind.LIST, "option", "KEY=VALUE for the JDBC driver. Repeats.");
    private static final int LOGIN_SECONDS = 10;

    @Override
    public String name() {
        return "jdbc";
    }

    @Override
    public String description() {
        return "Any database with a JDBC driver";
    }

    @Override
    public List<Option> options() {
        return List.of(JAR, DRIVER_CLASS, USER, PASSWORD, OPTION);
    }

    @Override
    public boolean recognizes(String target) {
        return target.startsWith("jdbc:");
    }

    /** Asks for a password if the database refuses a user who gave none. */
    @Override
    public Connection connect(ConnectRequest request) throws DatabaseException {
        Map<String, String> options = driverOptions(request);
        if (java.sql.DriverManager.getLoginTimeout() == 0) {
            // Drivers take their default from here; many would otherwise wait for minutes.
            java.sql.DriverManager.setLoginTimeout(LOGIN_SECONDS);
        }
        try {
            try {
                return DatabaseConnection.open(options, request);
            } catch (AdbcException e) {
                boolean hasPassword = options.containsKey("password")
                        || request.targets().get(0).matches("(?is).*(password|pwd)=.*");
                if (e.getStatus() != AdbcStatusCode.UNAUTHENTICATED || hasPassword) {
                    throw e;
                }
                options.put("password", request.askSecret("Password: ").orElseThrow(() -> e));
                return DatabaseConnection.open(options, request);
            }
        } catch (AdbcException e) {
            boolean setUp = e.getSqlState() == null
                    && (e.getStatus() == AdbcStatusCode.INVALID_ARGUMENT
                            || e.getStatus() == AdbcStatusCode.NOT_IMPLEMENTED);
            throw new DatabaseException(
                            setUp ? Kind.USAGE : Kind.CONNECTION,
                            String.valueOf(e.getMessage()).strip())
                    .withSqlState(e.getSqlState());
        }
    }

    private static Map<String, String> driverOptions(ConnectRequest request) throws DatabaseException {
        if (request.targets().size() != 1 || !request.targets().get(0).matches("(?s)jdbc:[\\w+.-]+:.*")) {
            throw new DatabaseException(
                    Kind.USAGE, "the jdbc adapter takes one target, such as jdbc:mariadb://HOST/DATABASE");
        }
        String url = request.targets().get(0);
        if (url.startsWith("jdbc:duckdb:") && request.list(JAR).isEmpty()) {
            // The bundled jar would answer, and its driver turns BC dates and -infinity into other dates.
            throw new DatabaseException(Kind.USAGE, "DuckDB is built in; write duckdb:PATH without jdbc:");
        }
        Map<String, String> options = new HashMap<>(Map.of("uri", url, JdbcDatabase.ALL_TYPE_NAMES, "true"));
        if (url.startsWith("jdbc:h2:") && request.readOnly()) {
            options.put("ACCESS_MODE_DATA", "r");
        }
        if (url.startsWith("jdbc:h2:") && !url.startsWith("jdbc:h2:mem:") && !request.mayCreate()) {
            options.put("IFEXISTS", "TRUE");
        }
        for (String pair : request.list(OPTION)) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 || parts[0].isEmpty()) {
                throw new DatabaseException(Kind.USAGE, "--option takes KEY=VALUE");
            }
            options.put(parts[0], parts[1]);
        }
        options.put(
                JdbcDatabase.JARS,
                request.list(JAR).stream().map(HomeFolder::expand).collect(Collectors.joining(File.pathSeparator)));
        request.text(DRIVER_CLASS).ifPresent(name -> options.put(JdbcDatabase.DRIVER_CLASS, name));
        request.text(USER).ifPresent(user -> options.put("username", user));
        request.text(PASSWORD).ifPresent(password -> options.put("password", password));
        return options;
    }
}
