package dev.pintail.flightsql.server;

import com.google.protobuf.ByteString;
import dev.pintail.embedded.EmbeddedDuckDb;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.flight.CallHeaders;
import org.apache.arrow.flight.CallStatus;
import org.apache.arrow.flight.FlightServer;
import org.apache.arrow.flight.Location;
import org.apache.arrow.flight.auth2.BasicCallHeaderAuthenticator;
import org.apache.arrow.flight.auth2.CallHeaderAuthenticator;
import org.apache.arrow.flight.auth2.GeneratedBearerTokenAuthenticator;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.jspecify.annotations.Nullable;

/** An in-memory DuckDB behind Arrow's Flight SQL classes, which listens on any number of loopback ports. */
public final class FlightSqlServer implements AutoCloseable {
    public static final String USER = "teal";
    public static final String PASSWORD = "a b@c:ż";
    public static final String TOKEN = "ring-0042";

    /** One port, and the headers of each call that it has had. */
    public record Port(int number, List<Map<String, String>> calls) {
        public String uri() {
            return "grpc://127.0.0.1:" + number;
        }
    }

    public final Behaviour behaviour = new Behaviour();
    private final BufferAllocator allocator = new RootAllocator();
    private final Engine engine;
    private final DuckDbProducer producer;
    private final List<FlightServer> listening = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CallHeaderAuthenticator passwords =
            new GeneratedBearerTokenAuthenticator(new BasicCallHeaderAuthenticator((user, password) -> {
                if (!user.equals(USER) || !password.equals(PASSWORD)) {
                    throw CallStatus.UNAUTHENTICATED
                            .withDescription("wrong user or password")
                            .toRuntimeException();
                }
                return () -> user;
            }));

    public FlightSqlServer(boolean lossless) throws AdbcException {
        engine = new Engine(
                EmbeddedDuckDb.open(Map.of("arrow_lossless_conversion", String.valueOf(lossless)), allocator), threads);
        producer = new DuckDbProducer(engine, behaviour, allocator);
    }

    /**
     * Prints the URI of a port that needs no login, and exits when stdin closes. It answers a line of SQL there with
     * the first value, and an empty line with {@link #busy}.
     */
    public static void main(String[] args) throws Exception {
        FlightSqlServer server = new FlightSqlServer(false);
        System.out.println(server.listen(false).uri());
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            System.out.println(line.isEmpty() ? server.busy() : server.firstValue(line));
        }
        Runtime.getRuntime().halt(0);
    }

    private Object firstValue(String sql) throws AdbcException, IOException {
        try (Engine.Lease lease = engine.lease(ByteString.EMPTY)) {
            ArrowReader rows = lease.statement(sql).executeQuery().getReader();
            return rows.loadNextBatch()
                    ? rows.getVectorSchemaRoot().getVector(0).getObject(0)
                    : "";
        }
    }

    public Port listen(boolean needsLogin) throws IOException {
        return listen(FlightServer.builder(allocator, Location.forGrpcInsecure("127.0.0.1", 0), producer), needsLogin);
    }

    /** With a client CA, only clients with a certificate from it are let in. */
    public Port listenWithTls(Path certificate, Path key, @Nullable Path clientCa) throws IOException {
        FlightServer.Builder builder = FlightServer.builder(allocator, Location.forGrpcTls("127.0.0.1", 0), producer)
                .useTls(certificate.toFile(), key.toFile());
        return listen(clientCa == null ? builder : builder.useMTlsClientVerification(clientCa.toFile()), false);
    }

    private Port listen(FlightServer.Builder builder, boolean needsLogin) throws IOException {
        List<Map<String, String>> calls = new CopyOnWriteArrayList<>();
        FlightServer server = builder.executor(threads)
                .maxInboundMessageSize(4 << 20)
                .headerAuthenticator(headers -> {
                    calls.add(texts(headers));
                    boolean known = !needsLogin || ("Bearer " + TOKEN).equals(headers.get("authorization"));
                    return known ? () -> USER : passwords.authenticate(headers);
                })
                .build()
                .start();
        listening.add(server);
        return new Port(server.getPort(), calls);
    }

    private static Map<String, String> texts(CallHeaders headers) {
        return headers.keys().stream()
                .filter(name -> !name.endsWith("-bin"))
                .collect(Collectors.toMap(name -> name, headers::get));
    }

    /** How many statements DuckDB is working on, and results it is holding open. */
    public int busy() {
        return engine.busy();
    }

    @Override
    public void close() throws AdbcException {
        listening.forEach(FlightServer::shutdown);
        engine.close();
        threads.shutdown();
    }
}
