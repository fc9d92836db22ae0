package dev.pintail.jdbc.driver;

import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.driverkit.BaseConnection;
import dev.pintail.driverkit.BaseDatabase;
import dev.pintail.driverkit.SqlErrors;
import java.io.File;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.util.AutoCloseables;

/** A JDBC URL and its driver. An option that is not listed here is a property of the JDBC connection. */
public final class JdbcDatabase extends BaseDatabase {
    /** Files, separated as in a class path. */
    public static final String JARS = "pintail.jdbc.jars";

    public static final String DRIVER_CLASS = "pintail.jdbc.driver_class";

    /** Whether every field has its type's name as metadata, and not only those delivered as text. */
    public static final String ALL_TYPE_NAMES = "pintail.jdbc.all_type_names";

    /** What the drivers of MySQL and MariaDB need to be exact, to bind on the server and to keep local files local. */
    private static final Map<String, String> MYSQL_PROPERTIES = Map.of(
            "tinyInt1isBit", "false",
            "yearIsDateType", "false",
            "useServerPrepStmts", "true",
            "connectionTimeZone", "UTC",
            "forceConnectionTimeZoneToSession", "false",
            "allowLocalInfile", "false");

    final Consumer<String> warnings;
    final boolean allTypeNames;
    private final String url;
    private final Driver driver;
    private final Properties properties = new Properties();

    private JdbcDatabase(
            Map<String, ?> options, List<Path> plugins, Consumer<String> warnings, BufferAllocator allocator)
            throws AdbcException {
        super(allocator, options);
        this.warnings = warnings;
        Map<String, String> rest = new HashMap<>();
        options.forEach((key, value) -> rest.put(key.equals("username") ? "user" : key, String.valueOf(value)));
        String uri = take(rest, "uri");
        if (uri.isEmpty()) {
            throw AdbcException.invalidArgument("the option uri is missing");
        }
        // The driver manager takes the scheme off a URI that selects this driver.
        url = uri.startsWith("jdbc:") ? uri : "jdbc:" + uri;
        allTypeNames = Boolean.parseBoolean(take(rest, ALL_TYPE_NAMES));
        if (url.startsWith("jdbc:mariadb:") || url.startsWith("jdbc:mysql:")) {
            properties.putAll(MYSQL_PROPERTIES);
            // Without a logging library, MariaDB's driver would print each error itself.
            System.getProperties().putIfAbsent("mariadb.logging.disable", "true");
        } else if (url.startsWith("jdbc:postgresql:")) {
            properties.put("stringtype", "unspecified");
        }
        List<Path> jars = Stream.of(take(rest, JARS).split(File.pathSeparator))
                .filter(jar -> !jar.isEmpty())
                .map(Path::of)
                .toList();
        driver = new DriverJars(url, take(rest, DRIVER_CLASS)).find(jars, plugins);
        properties.putAll(rest);
    }

    /**
     * Finds the driver, and connects to nothing.
     *
     * @param plugins jars to look into unless the options name some
     * @param warnings is told of the database's warnings, and of results that are not delivered
     */
    public static ManagedDatabase create(
            Map<String, ?> options, List<Path> plugins, Consumer<String> warnings, BufferAllocator allocator)
            throws AdbcException {
        try {
            return new JdbcDatabase(options, plugins, warnings, allocator);
        } catch (AdbcException e) {
            throw SqlErrors.hideSecrets(e, options);
        }
    }

    private static String take(Map<String, String> options, String key) {
        return Objects.requireNonNullElse(options.remove(key), "");
    }

    /** Drivers look for their own plug-ins through the thread's class loader. */
    @Override
    protected BaseConnection open() throws SQLException, AdbcException {
        Thread thread = Thread.currentThread();
        ClassLoader outer = thread.getContextClassLoader();
        thread.setContextClassLoader(driver.getClass().getClassLoader());
        try {
            Connection jdbc = driver.connect(url, (Properties) properties.clone());
            if (jdbc == null) {
                throw AdbcException.invalidArgument(driver.getClass().getName() + " does not accept this URL");
            }
            try {
                return new JdbcConnection(this, jdbc);
            } catch (SQLException | RuntimeException e) {
                AutoCloseables.close(e, jdbc);
                throw e;
            }
        } catch (RuntimeException | LinkageError e) {
            throw new SQLException("the JDBC driver failed: " + e, e);
        } finally {
            thread.setContextClassLoader(outer);
        }
    }

    /** A driver may name only in a cause why it could not connect. */
    @Override
    public AdbcException translate(SQLException failure) {
        String words = Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                .replaceFirst("\\(conn=-?[0-9]+\\) ", "");
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String reason = root instanceof UnknownHostException ? "unknown host" : String.valueOf(root.getMessage());
        boolean adds =
                (root instanceof IOException || root instanceof GeneralSecurityException) && !words.contains(reason);
        AdbcException plain = super.translate(failure);
        return SqlErrors.hideSecrets(
                new AdbcException(
                        adds ? words + " (" + reason + ")" : words,
                        plain.getCause(),
                        plain.getStatus(),
                        plain.getSqlState(),
                        plain.getVendorCode()),
                options());
    }
}
