package dev.pintail.postgres.connect;

import dev.pintail.postgres.wire.Backend;
import dev.pintail.postgres.wire.TextRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;

/** Tries the hosts in turn, as libpq does, until one takes the user and suits {@code target_session_attrs}. */
public final class Connector {
    private Connector() {}

    /** Whether the failure means that the server wants a password and none was found. */
    public static boolean lacksPassword(AdbcException failure) {
        return failure.getStatus() == AdbcStatusCode.UNAUTHENTICATED && Login.NO_PASSWORD.equals(failure.getSqlState());
    }

    public static Backend connect(Settings settings, Consumer<String> notes) throws AdbcException {
        List<Host> hosts = new ArrayList<>(settings.hosts());
        if (settings.get("load_balance_hosts").equals("random")) {
            Collections.shuffle(hosts);
        }
        String wanted = settings.get("target_session_attrs");
        Set<String> problems = new LinkedHashSet<>();
        String state = null;
        for (String role : wanted.equals("prefer-standby") ? List.of("standby", "any") : List.of(wanted)) {
            for (Host host : hosts) {
                try {
                    return adjusted(checked(new Login(host, settings, notes).open(), role));
                } catch (AdbcException e) {
                    problems.add("cannot connect to " + host + ": " + e.getMessage());
                    state = e.getSqlState();
                    if (e.getStatus() != AdbcStatusCode.IO) {
                        throw new AdbcException(String.join("\n", problems), null, e.getStatus(), state, 0);
                    }
                }
            }
        }
        throw new AdbcException(String.join("\n", problems), null, AdbcStatusCode.IO, state, 0);
    }

    /** As start-up parameters, poolers would refuse these settings, or they would override the user's. */
    private static Backend adjusted(Backend backend) throws AdbcException {
        // Otherwise the statement of a client that was killed runs on until it has rows to send, and may even commit.
        trySetting(backend, "client_connection_check_interval", "1s", "source = 'default'");
        if (!backend.parameter("DateStyle").startsWith("ISO")) {
            // Another server could read a local style's days as months. How typed dates are read stays as it is.
            trySetting(backend, "DateStyle", "ISO", "source <> 'client'");
        }
        return backend;
    }

    private static void trySetting(Backend backend, String name, String value, String condition) throws AdbcException {
        try {
            backend.command("select pg_catalog.set_config(name, '" + value + "', false) from pg_catalog.pg_settings"
                    + " where name = '" + name + "' and " + condition);
        } catch (AdbcException refused) {
            // A server on Windows cannot watch its clients, and one that only speaks the protocol may not understand.
            if (backend.isLost()) {
                throw refused;
            }
        }
    }

    private static Backend checked(Backend backend, String role) throws AdbcException {
        if (role.isEmpty() || role.equals("any")) {
            return backend;
        }
        try {
            TextRow facts = backend.ask(
                            "select pg_catalog.pg_is_in_recovery(), pg_catalog.current_setting('transaction_read_only') = 'on'")
                    .get(0);
            if (!role.equals(facts.flag(0) ? "standby" : "primary")
                    && !role.equals(facts.flag(1) ? "read-only" : "read-write")) {
                throw AdbcException.io("the server is not " + role);
            }
            return backend;
        } catch (AdbcException e) {
            backend.close();
            throw e;
        }
    }
}
