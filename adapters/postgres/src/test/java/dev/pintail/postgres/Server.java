package dev.pintail.postgres;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The one server of this module's tests, on loopback. It stops with the JVM. */
final class Server {
    private static final EmbeddedPostgres SERVER = start();
    private static final java.sql.Connection ADMIN = connect();

    static final int PORT = SERVER.getPort();
    static final String URI = "postgresql://postgres@127.0.0.1:" + PORT + "/postgres?sslmode=disable";

    private Server() {}

    private static EmbeddedPostgres start() {
        try {
            return EmbeddedPostgres.builder()
                    .setPGStartupWait(Duration.ofMinutes(2))
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setServerConfig("unix_socket_directories", ".")
                    .setServerConfig("jit", "off")
                    .setLocaleConfig("locale", "C")
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static java.sql.Connection connect() {
        try {
            return SERVER.getPostgresDatabase().getConnection();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs SQL through plain pgjdbc, and returns the first column of its result. */
    static List<String> admin(String sql) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = ADMIN.createStatement()) {
            if (statement.execute(sql)) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows.next()) {
                        values.add(rows.getString(1));
                    }
                }
            }
        }
        return values;
    }

    static void empty() throws SQLException {
        admin("drop schema if exists public, \"Far away\" cascade; create schema public");
    }

    /** Ends every connection of the driver's, and waits until they are gone. */
    static void dropConnections() throws SQLException {
        String ours = "select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'pintail'";
        while (!admin(ours).isEmpty()) {
            admin("select pg_sleep(0.01)");
        }
    }
}
