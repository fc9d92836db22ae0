package dev.pintail.postgres.connect;

import dev.pintail.driverkit.SqlErrors;
import dev.pintail.postgres.wire.Backend;
import dev.pintail.postgres.wire.Bytes;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.SignatureException;
import java.security.cert.CertPathValidatorException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.postgresql.PGProperty;
import org.postgresql.core.Encoding;
import org.postgresql.core.PGStream;
import org.postgresql.core.ProtocolVersion;
import org.postgresql.core.v3.ConnectionFactoryImpl;
import org.postgresql.util.HostSpec;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

/**
 * Logs in to one host, with pgjdbc's TLS and authentication. The start-up message is not pgjdbc's, because that would
 * replace the server's time zone with the JVM's and so change what the user's SQL means.
 */
final class Login {
    /** pgjdbc's SQLSTATE for a login that it gives up by itself. */
    static final String NO_PASSWORD = "08004";

    private static final int PROTOCOL_3_0 = 3 << 16;
    private static final int CANCEL_REQUEST = 1234 << 16 | 5678;
    private static final int CANCEL_TIMEOUT_MILLIS = 5000;
    private static final int SEND_BUFFER_BYTES = 8192;

    private final Host host;
    private final Settings settings;
    private final Consumer<String> notes;
    private final String password;
    private boolean encrypted;

    Login(Host host, Settings settings, Consumer<String> notes) {
        this.host = host;
        this.settings = settings;
        this.notes = notes;
        password = settings.get("password").isEmpty()
                ? PasswordFile.lookUp(host, settings, notes)
                : settings.get("password");
    }

    /** A failure with the status IO leaves hope for another host. */
    Backend open() throws AdbcException {
        String mode = host.isSocket() ? "disable" : settings.get("sslmode");
        boolean first = !mode.equals("disable") && !mode.equals("allow");
        try {
            return attempt(first);
        } catch (SQLException | IOException failure) {
            // A server may have rules for only one of the two kinds of connection.
            boolean refused = failure instanceof SQLException sql && "28000".equals(sql.getSQLState());
            boolean badTls = failure.getCause() instanceof SSLException;
            if (mode.equals("allow") ? refused : mode.equals("prefer") && ((refused && encrypted) || badTls)) {
                try {
                    return attempt(!first);
                } catch (SQLException | IOException second) {
                    AdbcException later = explain(second);
                    throw "28000".equals(later.getSqlState()) ? explain(failure) : later;
                }
            }
            throw explain(failure);
        }
    }

    private Backend attempt(boolean tls) throws SQLException, IOException {
        Socket socket = host.connect(settings.timeoutMillis());
        try {
            HostSpec spec = new HostSpec(host.isSocket() ? "localhost" : host.name(), host.port());
            PGStream stream = new PGStream(new GivenSocket(socket), spec, settings.timeoutMillis(), SEND_BUFFER_BYTES);
            stream.setProtocolVersion(ProtocolVersion.v3_0);
            stream.setEncoding(Encoding.getJVMEncoding("UTF-8"));
            stream.setNetworkTimeout(settings.timeoutMillis());
            encrypted = tls && Tls.start(stream, settings);
            stream.setNetworkTimeout(settings.timeoutMillis());
            sendStartup(stream);
            authenticate(stream);
            return awaitReady(stream);
        } catch (SQLException | IOException | RuntimeException e) {
            socket.close();
            throw e;
        }
    }

    private void sendStartup(PGStream stream) throws IOException {
        String application = Stream.of(settings.get("application_name"), settings.get("fallback_application_name"))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("pintail");
        Map<String, String> parameters = Map.of(
                "user", settings.get("user"),
                "database", settings.get("dbname"),
                "application_name", application,
                "options", settings.get("options"),
                "client_encoding", "UTF8",
                "TimeZone", settings.variable("PGTZ"),
                "DateStyle", settings.variable("PGDATESTYLE"));
        Bytes message = new Bytes();
        message.addInt(0);
        message.addInt(PROTOCOL_3_0);
        parameters.forEach((name, value) -> message.addText(value.isEmpty() ? "" : name + '\0' + value + '\0'));
        message.addByte(0);
        message.setInt(0, message.length());
        stream.send(message.array(), message.length());
        stream.flush();
    }

    private void authenticate(PGStream stream) throws SQLException, IOException {
        Properties properties = new Properties();
        Map.of(
                        PGProperty.USER, settings.get("user"),
                        PGProperty.PASSWORD, password,
                        PGProperty.REQUIRE_AUTH, settings.get("require_auth"),
                        PGProperty.CHANNEL_BINDING, settings.get("channel_binding"),
                        PGProperty.KERBEROS_SERVER_NAME, settings.get("krbsrvname"),
                        PGProperty.SSL_MODE, encrypted ? "require" : "disable",
                        PGProperty.GSS_USE_DEFAULT_CREDS, "true")
                .forEach((property, value) -> property.set(properties, value.isEmpty() ? null : value));
        try {
            Method exchange = ConnectionFactoryImpl.class.getDeclaredMethod(
                    "doAuthentication", PGStream.class, String.class, String.class, Properties.class);
            exchange.setAccessible(true);
            exchange.invoke(null, stream, stream.getHostSpec().getHost(), settings.get("user"), properties);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw e.getCause() instanceof SQLException failure
                    ? failure
                    : new SQLException("the login failed", e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new SQLException("the version of pgjdbc on the class path is not supported", e);
        }
    }

    private Backend awaitReady(PGStream stream) throws SQLException, IOException {
        Map<String, String> parameters = new HashMap<>();
        byte[] key = {};
        while (true) {
            int type = stream.receiveChar();
            int length = stream.receiveInteger4() - Integer.BYTES;
            switch (type) {
                case 'S' -> parameters.put(stream.receiveString(), stream.receiveString());
                case 'K' -> key = stream.receive(length);
                case 'E' -> throw new PSQLException(new ServerErrorMessage(stream.receiveErrorString(length)));
                case 'N' ->
                    notes.accept(String.valueOf(new ServerErrorMessage(stream.receiveString(length)).getMessage()));
                default -> stream.skip(length);
            }
            if (type == 'Z') {
                byte[] cancelKey = key;
                Socket socket = stream.getSocket();
                // A name may stand for several servers, and the request must reach this one.
                Host same = host.isSocket()
                        ? host
                        : new Host(host.name(), socket.getInetAddress().getHostAddress(), host.port());
                return new Backend(socket, parameters, () -> cancel(same, cancelKey));
            }
        }
    }

    /** The server hangs up once it has passed the request on. */
    private static void cancel(Host server, byte[] key) {
        try (Socket socket = server.connect(CANCEL_TIMEOUT_MILLIS)) {
            socket.setSoTimeout(CANCEL_TIMEOUT_MILLIS);
            Bytes request = new Bytes();
            request.addInt(2 * Integer.BYTES + key.length);
            request.addInt(CANCEL_REQUEST);
            request.add(key);
            socket.getOutputStream().write(request.array(), 0, request.length());
            socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        } catch (IOException unreachable) {
            // The statement goes on, or fails with its own connection.
        }
    }

    private AdbcException explain(Exception failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (failure instanceof PSQLException sql && sql.getServerErrorMessage() != null) {
            String words = String.valueOf(sql.getServerErrorMessage().getMessage());
            return new AdbcException(words, null, SqlErrors.status(sql.getSQLState()), sql.getSQLState(), 0);
        } else if (failure instanceof SQLException sql
                && password.isEmpty()
                && NO_PASSWORD.equals(sql.getSQLState())
                && String.valueOf(sql.getMessage()).contains("no password")) {
            String words = "the server wants a password for user " + settings.get("user") + ", and none was given";
            return new AdbcException(words, null, AdbcStatusCode.UNAUTHENTICATED, NO_PASSWORD, 0);
        }
        String words;
        if (root instanceof UnknownHostException) {
            words = "the host name is not known";
        } else if (root instanceof SocketTimeoutException) {
            words = "no answer within " + settings.timeoutMillis() / 1000 + " s (connect_timeout)";
        } else if (root instanceof EOFException) {
            words = "the server closed the connection; is it PostgreSQL?";
        } else if (root.getClass().getName().endsWith("CertPathBuilderException")
                || root instanceof CertPathValidatorException
                || root instanceof SignatureException) {
            words = "the server's certificate is not trusted: " + root.getMessage();
        } else {
            words = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        }
        return new AdbcException(words, null, AdbcStatusCode.IO, "08001", 0);
    }
}
