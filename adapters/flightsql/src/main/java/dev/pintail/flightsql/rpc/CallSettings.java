package dev.pintail.flightsql.rpc;

import io.grpc.CallOptions;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.TypedKey;

/** Headers and timeouts: the options that a connection takes from its database, and a statement from its connection. */
public final class CallSettings {
    public static final String HEADER = "adbc.flight.sql.rpc.call_header.";
    public static final String TIMEOUT = "adbc.flight.sql.rpc.timeout_seconds.";
    private static final String QUEUE_SIZE = "adbc.rpc.result_queue_size";
    private static final String CONNECT_SECONDS = "10";

    /** The kinds of call that have a timeout each. */
    enum Phase {
        CONNECT,
        QUERY,
        FETCH,
        UPDATE;

        String key() {
            return TIMEOUT + name().toLowerCase(Locale.ROOT);
        }
    }

    private final Map<String, String> values = new ConcurrentHashMap<>();

    public CallSettings copy() {
        CallSettings copy = new CallSettings();
        copy.values.putAll(values);
        return copy;
    }

    /** An empty value removes a header. */
    public void set(String key, String value) throws AdbcException {
        if (key.startsWith(HEADER)) {
            checkHeader(key.substring(HEADER.length()), value);
        } else if (Stream.of(Phase.values()).anyMatch(phase -> phase.key().equals(key))) {
            if (!value.matches("[0-9]{1,9}(\\.[0-9]+)?")) {
                throw AdbcException.invalidArgument(key + " must be a number of seconds, or 0 for no limit");
            }
        } else if (!key.equals(QUEUE_SIZE)) {
            throw AdbcException.notImplemented("the flightsql driver has no option " + key);
        } else if (!value.matches("[1-9][0-9]{0,8}")) {
            throw AdbcException.invalidArgument(key + " must be a positive number of batches");
        }
        values.put(key, value);
    }

    /** A setting as text or as a {@code Double}. */
    public <T> T get(TypedKey<T> key) throws AdbcException {
        String value = values.get(key.getKey());
        if (value == null) {
            throw new AdbcException(
                    "the option " + key.getKey() + " is not set", null, AdbcStatusCode.NOT_FOUND, null, 0);
        }
        boolean number = key.equals(new TypedKey<>(key.getKey(), Double.class));
        return Objects.requireNonNull(key.get(Map.of(key.getKey(), number ? Double.valueOf(value) : value)));
    }

    /** gRPC would drop a bad value and log it. The error quotes neither part, since either may be a secret. */
    static void checkHeader(String name, String value) throws AdbcException {
        if (!name.matches("(?i)(?!grpc-)[a-z0-9_.-]+(?<!-bin)")) {
            throw AdbcException.invalidArgument("a header's name may hold letters, digits, '-', '_' and '.',"
                    + " and may not start with grpc- or end with -bin");
        } else if (!value.matches("[ -~]*")) {
            throw AdbcException.invalidArgument("the value of the header " + name + " must be printable ASCII");
        }
    }

    Map<String, String> headers() {
        Map<String, String> headers = new HashMap<>();
        values.forEach((key, value) -> {
            if (key.startsWith(HEADER) && !value.isEmpty()) {
                headers.put(key.substring(HEADER.length()).toLowerCase(Locale.ROOT), value);
            }
        });
        return headers;
    }

    /** How many messages of one partition may wait to be read. */
    int queueSize() {
        return Integer.parseInt(values.getOrDefault(QUEUE_SIZE, "256"));
    }

    private String seconds(Phase phase) {
        return values.getOrDefault(phase.key(), phase == Phase.CONNECT ? CONNECT_SECONDS : "0");
    }

    CallSettings limitedToConnect() {
        CallSettings copy = copy();
        for (Phase phase : Phase.values()) {
            copy.values.put(phase.key(), seconds(Phase.CONNECT));
        }
        return copy;
    }

    /** The options of a call that starts now. */
    CallOptions optionsFor(Phase phase) {
        double seconds = Double.parseDouble(seconds(phase));
        return seconds == 0
                ? CallOptions.DEFAULT
                : CallOptions.DEFAULT.withDeadlineAfter((long) (seconds * 1e6), TimeUnit.MICROSECONDS);
    }
}
