package dev.pintail.postgres.connect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.AdbcException;

/**
 * How to connect. As in libpq, a keyword comes from the first of: the options, the connection string, the service file,
 * the environment, the default. It holds secrets, so it has no {@code toString}.
 */
public final class Settings {
    private static final int DEFAULT_PORT = 5432;
    private static final int DEFAULT_TIMEOUT_SECONDS = 8;

    private final Map<String, String> values;
    private final Map<String, String> environment;
    private final List<Host> hosts;
    private final int timeoutMillis;

    /** Fails with INVALID_ARGUMENT for anything that can be seen to be wrong without connecting. */
    public Settings(String connectionString, Map<String, String> options, Map<String, String> environment)
            throws AdbcException {
        this.environment = environment;
        values = ConnectionString.parse(connectionString);
        Map<String, String> given = new HashMap<>(options);
        if (ConnectionString.recognizes(given.getOrDefault("dbname", ""))) {
            values.putAll(ConnectionString.parse(Objects.requireNonNull(given.remove("dbname"))));
        }
        values.putAll(given);
        values.values().removeIf(String::isEmpty);
        String service = values.getOrDefault("service", variable("PGSERVICE"));
        if (!service.isEmpty()) {
            ServiceFile.read(service, this).forEach(values::putIfAbsent);
        }
        Keywords.VARIABLES.forEach((keyword, variable) -> {
            if (!variable.isEmpty() && !variable(variable).isEmpty()) {
                values.putIfAbsent(keyword, variable(variable));
            }
        });
        values.putIfAbsent("user", System.getProperty("user.name"));
        values.putIfAbsent("dbname", get("user"));
        values.putIfAbsent("sslmode", get("sslrootcert").equals("system") ? "verify-full" : "prefer");
        check();
        hosts = listHosts();
        String seconds = values.getOrDefault("connect_timeout", String.valueOf(DEFAULT_TIMEOUT_SECONDS))
                .strip();
        if (!seconds.matches("-?\\d{1,6}")) {
            throw AdbcException.invalidArgument("connect_timeout takes a whole number of seconds");
        }
        timeoutMillis = 1000 * Math.max(0, Integer.parseInt(seconds));
    }

    private void check() throws AdbcException {
        for (Map.Entry<String, String> entry : values.entrySet()) {
            String keyword = entry.getKey();
            List<String> choices = Keywords.choices(keyword);
            if (!Keywords.isKnown(keyword) || Keywords.REFUSED.contains(keyword)) {
                throw AdbcException.invalidArgument("the PostgreSQL driver has no option " + keyword);
            } else if (!choices.isEmpty() && !choices.contains(entry.getValue())) {
                throw AdbcException.invalidArgument(keyword + " takes one of " + String.join(", ", choices));
            } else if (entry.getValue().indexOf(0) >= 0) {
                throw AdbcException.invalidArgument(keyword + " holds a NUL character");
            }
        }
        if (get("sslrootcert").equals("system") && !get("sslmode").equals("verify-full")) {
            throw AdbcException.invalidArgument("sslrootcert=system needs sslmode=verify-full");
        } else if (get("sslnegotiation").equals("direct") && !get("sslmode").matches("require|verify-.*")) {
            throw AdbcException.invalidArgument("sslnegotiation=direct needs sslmode=require or stronger");
        }
    }

    private List<Host> listHosts() throws AdbcException {
        String[] names = get("host").split(",", -1);
        String[] addresses = get("hostaddr").split(",", -1);
        String[] ports = get("port").split(",", -1);
        int count = Math.max(names.length, addresses.length);
        if ((ports.length != 1 && ports.length != count)
                || (names.length != addresses.length
                        && !get("host").isEmpty()
                        && !get("hostaddr").isEmpty())) {
            throw AdbcException.invalidArgument("the lists of hosts, addresses and ports differ in length");
        }
        List<Host> list = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String text = ports[ports.length == 1 ? 0 : i].strip();
            int port = text.isEmpty() ? DEFAULT_PORT : text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
            if (port < 1 || port > 65_535) {
                throw AdbcException.invalidArgument("the port is not a number from 1 to 65535");
            }
            list.add(Host.of(i < names.length ? names[i] : "", i < addresses.length ? addresses[i] : "", port));
        }
        return list;
    }

    /** A keyword's value, or "". */
    public String get(String keyword) {
        return values.getOrDefault(keyword, "");
    }

    /** An environment variable, or "". */
    String variable(String name) {
        return environment.getOrDefault(name, "");
    }

    List<Host> hosts() {
        return hosts;
    }

    /** For each step of reaching a host and logging in. Zero is no limit. */
    int timeoutMillis() {
        return timeoutMillis;
    }

    /** The file that {@code given} names, or else libpq's default: one name in the home folder, another on Windows. */
    Path file(String given, String inHome, String onWindows) {
        if (!given.isEmpty()) {
            return Path.of(given);
        } else if (!variable("APPDATA").isEmpty()) {
            return Path.of(variable("APPDATA"), "postgresql", onWindows);
        }
        return Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), inHome);
    }

    /** As {@code host:port/database}. */
    public String place() {
        return hosts.stream().map(Host::toString).collect(Collectors.joining(",")) + "/" + get("dbname");
    }
}
