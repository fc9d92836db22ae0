package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logging in to a server that has passwords, a certificate and a Unix socket. */
class LoginTest extends OnPostgres {
    private static final String PASSWORD = "a b@c:é";
    private static final String WHO = "select current_user, ssl from pg_stat_ssl where pid = pg_backend_pid()";
    private static Path data;

    @TempDir
    Path home;

    @BeforeAll
    static void secureTheServer() throws Exception {
        data = Path.of(Server.admin("show data_directory").get(0));
        Certificates.create(data, "server", "RSA");
        Certificates.create(data, "cert", "EC");
        Path rules = data.resolve("pg_hba.conf");
        Files.writeString(rules, """
                host all scram 127.0.0.1/32 scram-sha-256
                host all md5 127.0.0.1/32 md5
                host all clear 127.0.0.1/32 password
                hostssl all cert 127.0.0.1/32 cert
                hostnossl all tls 127.0.0.1/32 reject
                hostssl all plain 127.0.0.1/32 reject
                """ + Files.readString(rules));
        for (String user : List.of("scram", "md5", "clear", "cert", "tls", "plain")) {
            Server.admin("set password_encryption = '" + (user.equals("md5") ? "md5" : "scram-sha-256") + "'");
            Server.admin("create user " + user + " password '" + PASSWORD + "'");
        }
        Server.admin("alter system set ssl_ca_file = 'cert.crt'");
        Server.admin("alter system set ssl = on");
        Server.admin("select pg_reload_conf()");
        while (Server.admin("show ssl").contains("off")) {
            Server.admin("select pg_sleep(0.01)");
        }
    }

    private ConnectRequest target(String keywords) {
        String text = "host=127.0.0.1 dbname=postgres user=postgres port=" + Server.PORT + " " + keywords;
        return ConnectRequest.of(
                List.of(text.replace("DATA", data.toString()).replace("SECRET", "'" + PASSWORD + "'")));
    }

    private String ask(ConnectRequest request, String sql, String... variables) throws DatabaseException {
        Map<String, String> environment = new HashMap<>(Map.of("HOME", home.toString()));
        for (int i = 0; i < variables.length; i += 2) {
            environment.put(variables[i], variables[i + 1]);
        }
        return rows(open(request, environment), Query.of(sql)).get(0);
    }

    private static ServerSocket listener() throws IOException {
        return new ServerSocket(0, 5, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            sslmode=disable => postgres|false
            sslmode=allow => postgres|false
            sslmode=allow user=tls => tls|true
            sslmode=prefer => postgres|true
            user=plain => plain|false
            sslmode=require ssl_min_protocol_version=TLSv1.3 => postgres|true
            sslmode=verify-ca sslrootcert=DATA/server.crt host=other.invalid hostaddr=127.0.0.1 => postgres|true
            sslmode=verify-full sslrootcert=DATA/server.crt => postgres|true
            user=cert sslcert=DATA/cert.crt sslkey=DATA/cert.key => cert|true
            user=scram password=SECRET channel_binding=require require_auth=scram-sha-256 => scram|true
            user=scram password=SECRET sslmode=disable => scram|false
            user=md5 password=SECRET => md5|true
            user=clear password=SECRET => clear|true
            host=DATA => postgres|false
            host=DATA/nowhere,127.0.0.1 target_session_attrs=prefer-standby => postgres|true
            """)
    void logsIn(String keywords, String expected) throws Exception {
        assertThat(ask(target(keywords), WHO)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            user=scram password=hunter2 => password authentication failed for user "scram"
            user=md5 password=hunter2 sslmode=disable => password authentication failed
            user=scram => wants a password for user scram
            user=md5 => wants a password for user md5
            user=clear => wants a password for user clear
            dbname=nope => database "nope" does not exist
            user=tls sslmode=disable => pg_hba.conf rejects
            user=cert sslmode=require => requires a valid client certificate
            user=cert sslmode=require sslcert=DATA/cert.crt sslkey=DATA/nope => does not exist
            sslmode=verify-full => root.crt does not exist
            sslmode=verify-ca sslrootcert=DATA/cert.crt => certificate is not trusted
            sslmode=require sslrootcert=DATA/cert.crt => certificate is not trusted
            sslrootcert=system => certificate is not trusted
            sslmode=verify-full sslrootcert=DATA/server.crt host=other.invalid hostaddr=127.0.0.1 => other.invalid could not be verified
            user=clear password=hunter2 require_auth=scram-sha-256 => uthentication method
            require_auth=password => uthentication method
            user=clear password=hunter2 channel_binding=require => hannel binding is required
            channel_binding=require => hannel binding is required
            target_session_attrs=standby => is not standby
            host=DATA/nowhere => nowhere/.s.PGSQL
            host=[not-an-address] => host name is not known
            """)
    void namesTheCauseOfAFailure(String keywords, String cause) {
        DatabaseException failure = catchThrowableOfType(DatabaseException.class, () -> ask(target(keywords), WHO));
        assertThat(failure)
                .hasMessageStartingWith("cannot connect to ")
                .hasMessageContaining(cause)
                .hasMessageNotContaining("hunter2");
        assertThat(failure.kind()).isEqualTo(DatabaseException.Kind.CONNECTION);
    }

    @Test
    void aSilentOrClosedPortFails() throws Exception {
        int port;
        try (ServerSocket silent = listener()) {
            port = silent.getLocalPort();
            assertThatThrownBy(() -> ask(target("connect_timeout=1 port=" + port), WHO))
                    .hasMessageContaining("no answer within 1 s");
        }
        assertThatThrownBy(() -> ask(target("port=" + port), WHO)).hasMessageContainingAll(":" + port, "refused");
    }

    @Test
    void aServerWithoutTlsIsRefusedWhenTlsIsRequired() throws Exception {
        try (ServerSocket server = listener()) {
            FutureTask<Integer> answer = new FutureTask<>(() -> {
                try (Socket client = server.accept()) {
                    client.getInputStream().skipNBytes(8);
                    client.getOutputStream().write('N');
                    return client.getInputStream().read();
                }
            });
            new Thread(answer).start();
            assertThatThrownBy(() -> ask(target("sslmode=require port=" + server.getLocalPort()), WHO))
                    .hasMessageContaining("does not offer TLS");
            assertThat(answer.get()).as("what the client sent next").isEqualTo(-1);
        }
    }

    @Test
    void takesFlagsAndVariables() throws Exception {
        ConnectRequest flags = ConnectRequest.of(List.of())
                .withOption("host", List.of("127.0.0.1"))
                .withOption("user", List.of("scram"));
        String settings = "select current_user, current_setting('TimeZone'), current_setting('work_mem')";
        assertThat(ask(
                        flags,
                        settings,
                        "PGPORT",
                        "" + Server.PORT,
                        "PGDATABASE",
                        "postgres",
                        "PGUSER",
                        "nobody",
                        "PGPASSWORD",
                        PASSWORD,
                        "PGTZ",
                        "Asia/Tokyo",
                        "PGOPTIONS",
                        "-c work_mem=7MB"))
                .isEqualTo("scram|Asia/Tokyo|7MB");
    }

    @Test
    void theServersTimeZoneIsKept() throws Exception {
        Server.admin("alter user plain set timezone = 'America/Lima'");
        assertThat(ask(target("user=plain"), "show timezone")).isEqualTo("America/Lima");
    }

    @Test
    void readsThePasswordFileUnlessOthersCan() throws Exception {
        Path file = home.resolve(".pgpass");
        Certificates.writePrivate(
                file, "# note\n*:1:*:*:no\n*:*:*:md5:no\n127.0.0.1:*:postgres:scram:a b@c\\:é\n*:*:*:*:no\n");
        assertThat(ask(target("user=scram"), WHO)).startsWith("scram");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r--r--"));
        assertThatThrownBy(() -> ask(target("user=scram"), WHO)).hasMessageContaining("wants a password");
        assertThat(notes).singleElement().asString().contains("chmod 600");
    }

    @Test
    void asksForThePasswordOnceAndKeepsItForReconnecting() throws Exception {
        List<String> questions = new ArrayList<>();
        connection = open(
                target("user=scram").withSecretPrompt(question -> {
                    questions.add(question);
                    return Optional.of(PASSWORD);
                }),
                Map.of("HOME", home.toString()));
        Server.dropConnections();
        assertThat(failure("select 1").kind()).isEqualTo(DatabaseException.Kind.CONNECTION);
        assertThat(rows(WHO)).containsExactly("scram|true");
        assertThat(questions).containsExactly("Password for user scram");
    }

    @ParameterizedTest
    @ValueSource(strings = {"host=DATA", "sslmode=require"})
    void streamsAndStopsOnEveryTransport(String keywords) throws Exception {
        connection = open(target(keywords), Map.of("HOME", home.toString()));
        assertThat(copy("select generate_series(1, 3000), repeat('x', 2000)", "t", BulkIngestMode.CREATE))
                .isEqualTo(3000);
        assertThat(rows(
                        connection,
                        Query.of("select generate_series(1, 10000000000)").withRowLimit(2)))
                .containsExactly("1", "2");
        assertThat(rows("table t")).hasSize(3000);
    }

    @Test
    void theConnectionIdNamesThePlaceAndNoSecret() throws Exception {
        ConnectRequest request =
                ConnectRequest.of(List.of("postgres://ann:hunter2@h/shop")).withOption("port", List.of("7"));
        assertThat(new PostgresAdapter(Map::of).connectionId(request)).hasValue("postgres h:7/shop");
    }
}
