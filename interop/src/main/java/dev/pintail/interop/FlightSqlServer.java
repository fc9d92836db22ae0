package dev.pintail.interop;

import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.embedded.EmbeddedDuckDb;
import java.io.OutputStream;
import java.util.Map;
import org.apache.arrow.flight.FlightServer;
import org.apache.arrow.flight.Location;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;

/** Serves an in-memory DuckDB over Flight SQL on loopback, prints the URI, and exits when stdin closes. */
public final class FlightSqlServer {
    private FlightSqlServer() {}

    public static void main(String[] args) throws Exception {
        BufferAllocator allocator = new RootAllocator();
        ManagedDatabase database = EmbeddedDuckDb.open(Map.of("arrow_lossless_conversion", "false"), allocator);
        FlightServer server = FlightServer.builder(
                        allocator, Location.forGrpcInsecure("127.0.0.1", 0), new DuckDbProducer(database, allocator))
                .build()
                .start();
        System.out.println("grpc://127.0.0.1:" + server.getPort());
        System.in.transferTo(OutputStream.nullOutputStream());
        Runtime.getRuntime().halt(0);
    }
}
