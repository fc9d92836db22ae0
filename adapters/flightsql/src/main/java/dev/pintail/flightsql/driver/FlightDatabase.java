package dev.pintail.flightsql.driver;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.flightsql.rpc.CallSettings;
import dev.pintail.flightsql.rpc.Channels;
import dev.pintail.flightsql.rpc.Session;
import dev.pintail.flightsql.rpc.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.memory.BufferAllocator;

/** A server's address and credentials. Its connections share channels, and each logs in for itself. */
public final class FlightDatabase implements ManagedDatabase {
    private final Channels channels;
    private final BufferAllocator allocator;
    private final Set<FlightConnection> connections = ConcurrentHashMap.newKeySet();

    private FlightDatabase(Channels channels, BufferAllocator allocator) {
        this.channels = channels;
        this.allocator = allocator;
    }

    /** Checks the options, and connects to nothing. */
    public static ManagedDatabase open(Map<String, ?> options, BufferAllocator allocator) throws AdbcException {
        return new FlightDatabase(new Channels(new Settings(options)), allocator);
    }

    @Override
    public ManagedConnection connect(Map<String, ?> options) throws AdbcException {
        Session session = new Session(channels);
        Map<String, Object> afterLogin = new LinkedHashMap<>();
        for (Map.Entry<String, ?> option : options.entrySet()) {
            if (option.getKey().startsWith(CallSettings.HEADER)
                    || option.getKey().startsWith(CallSettings.TIMEOUT)) {
                session.settings().set(option.getKey(), String.valueOf(option.getValue()));
            } else {
                afterLogin.put(option.getKey(), option.getValue());
            }
        }
        FlightConnection connection = new FlightConnection(session, allocator, connections::remove);
        connections.add(connection);
        try {
            for (Map.Entry<String, Object> option : afterLogin.entrySet()) {
                connection.setOption(new TypedKey<>(option.getKey(), Object.class), option.getValue());
            }
            return connection;
        } catch (AdbcException | RuntimeException e) {
            try (connection) {
                throw e;
            }
        }
    }

    @Override
    public void close() throws AdbcException {
        try (channels) {
            for (FlightConnection connection : connections) {
                connection.close();
            }
        }
    }
}
