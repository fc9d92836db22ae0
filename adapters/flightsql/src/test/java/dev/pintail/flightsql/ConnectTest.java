package dev.pintail.flightsql;

import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.flightsql.server.FlightSqlServer.PASSWORD;
import static dev.pintail.flightsql.server.FlightSqlServer.TOKEN;
import static dev.pintail.flightsql.server.FlightSqlServer.USER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.flightsql.Certificates.Issued;
import dev.pintail.flightsql.server.FlightSqlServer.Port;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DatabaseException.Kind;
import dev.pintail.spi.Query;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.arrow.flight.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectTest extends OnServer {
    @TempDir
    Path folder;

    private ConnectRequest request(String uri, Object... options) {
        ConnectRequest request = ConnectRequest.of(List.of(uri)).withAllocator(allocator);
        for (int i = 0; i < options.length; i += 2) {
            request = request.withOption(options[i].toString(), List.of(options[i + 1].toString()));
        }
        return request;
    }

    private static void works(ConnectRequest request) throws Exception {
        try (Connection connection = new FlightSqlAdapter().connect(request);
                Cursor cursor = connection.execute(Query.of("select 42"))) {
            assertThat(rows(cursor.reader())).containsExactly("42");
        }
    }

    private static void fails(Kind kind, String cause, ConnectRequest request) {
        DatabaseException failure = catchThrowableOfType(DatabaseException.class, () -> works(request));
        assertThat(failure).hasMessageContaining(cause).hasMessageNotContaining("hunter2");
        assertThat(failure.kind()).isEqualTo(kind);
    }

    @Test
    void logsInWithAPasswordOrAToken() throws Exception {
        Port guarded = server.listen(true);
        works(request(guarded.uri(), "user", USER, "password", PASSWORD));
        works(request("grpc://teal:a%20b%40c:%C5%BC@127.0.0.1:" + guarded.number()));
        works(request(guarded.uri(), "user", USER).withSecretPrompt(question -> Optional.of(PASSWORD)));
        works(request(guarded.uri(), "option", "adbc.flight.sql.authorization_header=Bearer " + TOKEN));
        guarded.calls().clear();
        works(request(guarded.uri(), "token", TOKEN, "rpc-header", "Database=a=b"));
        assertThat(guarded.calls())
                .isNotEmpty()
                .allSatisfy(headers -> assertThat(headers).containsEntry("database", "a=b"));

        fails(Kind.CONNECTION, "wrong user or password", request(guarded.uri(), "user", USER, "password", "hunter2"));
        fails(Kind.CONNECTION, "authentication failed", request(guarded.uri(), "token", "hunter2"));
        fails(Kind.CONNECTION, "authentication failed", request(guarded.uri()));
        fails(Kind.USAGE, "not both", request(guarded.uri(), "token", "hunter2", "user", USER));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            grpc://u:hunter2@127.0.0.1          => needs a port
            grpc://127.0.0.1:99999              => needs a port
            grpc://u:hunter2                    => needs a port
            grpc://                             => malformed
            grpc://u:hunter2/x@127.0.0.1:0      => malformed
            grpc://127.0.0.1:0/db               => malformed
            grpc://127.0.0.1:0?password=hunter2 => takes no parameters
            grpc+ucx://127.0.0.1:0              => is not supported
            """)
    void aMalformedUriIsRefusedWithoutBeingQuoted(String uri, String cause) {
        fails(Kind.USAGE, cause, request(uri));
    }

    @Test
    void badOptionsAreRefused() {
        fails(Kind.USAGE, "no option pond", request(port.uri(), "option", "pond=hunter2"));
        fails(Kind.USAGE, "a header's name", request(port.uri(), "rpc-header", "token: hunter2=="));
        fails(Kind.USAGE, "printable ASCII", request(port.uri(), "token", "hunter2\n"));
        fails(Kind.USAGE, "has no TLS", request(port.uri(), "tls-hostname", "pond"));
        fails(Kind.USAGE, "cannot read", request(port.uri(), "tls-ca", folder.resolve("none.pem")));
        assertThat(port.calls()).isEmpty();
    }

    @Test
    void aClosedPortAndASilentOneAreNamed() throws Exception {
        try (Socket closed = new Socket();
                ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            closed.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            fails(
                    Kind.CONNECTION,
                    "connection refused",
                    request("grpc://u:hunter2@127.0.0.1:" + closed.getLocalPort()));
            fails(
                    Kind.CONNECTION,
                    "did not answer in time",
                    request(
                            "grpc://127.0.0.1:" + silent.getLocalPort(),
                            "option",
                            "adbc.flight.sql.rpc.timeout_seconds.connect=0.2"));
        }
    }

    @Test
    void readOnlyNeedsAServerThatSaysItIs() throws Exception {
        fails(Kind.USAGE, "read-only", request(port.uri()).withReadOnly(true));
        server.behaviour.saysReadOnly = true;
        works(request(port.uri()).withReadOnly(true));
    }

    @Test
    void theServersCertificateIsChecked() throws Exception {
        Certificates ours = new Certificates(folder, "ours");
        Issued issued = ours.issue("localhost");
        int number =
                server.listenWithTls(issued.certificate(), issued.key(), null).number();
        String uri = "grpc+tls://localhost:" + number;
        works(request(uri, "tls-ca", ours.ca));
        works(request(uri, "tls-skip-verify", true));
        works(request("grpc+tls://127.0.0.1:" + number, "tls-ca", ours.ca, "tls-hostname", "localhost"));

        fails(Kind.CONNECTION, "certificate is not trusted", request(uri));
        fails(
                Kind.CONNECTION,
                "certificate is not trusted",
                request(uri, "tls-ca", new Certificates(folder, "theirs").ca));
        fails(
                Kind.CONNECTION,
                "certificate is not trusted",
                request("grpc+tls://127.0.0.1:" + number, "tls-ca", ours.ca));
        fails(Kind.USAGE, "no PEM certificate", request(uri, "tls-ca", issued.key()));
        fails(Kind.CONNECTION, "grpc+tls://", request("grpc://localhost:" + number));
        fails(Kind.CONNECTION, "does not use TLS", request("grpc+tls://localhost:" + port.number(), "tls-ca", ours.ca));

        server.behaviour.locations = List.of(new Location(port.uri()));
        fails(Kind.QUERY, "without TLS", request(uri, "tls-ca", ours.ca, "token", "hunter2"));
        assertThat(port.calls()).isEmpty();
    }

    @Test
    void aClientCertificateIsPresented() throws Exception {
        Certificates ours = new Certificates(folder, "ours");
        Issued own = ours.issue("localhost");
        Issued client = ours.issue("client");
        Issued stranger = new Certificates(folder, "theirs").issue("client");
        String uri = "grpc+tls://localhost:"
                + server.listenWithTls(own.certificate(), own.key(), ours.ca).number();
        works(request(uri, "tls-ca", ours.ca, "tls-cert", client.certificate(), "tls-key", client.key()));

        fails(Kind.CONNECTION, "client certificate", request(uri, "tls-ca", ours.ca));
        fails(
                Kind.CONNECTION,
                "client certificate",
                request(uri, "tls-ca", ours.ca, "tls-cert", stranger.certificate(), "tls-key", stranger.key()));
        fails(Kind.USAGE, "together", request(uri, "tls-cert", client.certificate()));
        fails(Kind.USAGE, "PKCS #8", request(uri, "tls-cert", client.certificate(), "tls-key", client.certificate()));
    }
}
