package dev.pintail.interop;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.OutputStream;

/** Starts a throwaway PostgreSQL on loopback, prints its URI, and stops it when stdin closes. */
public final class PostgresServer {
    private PostgresServer() {}

    public static void main(String[] args) throws IOException {
        try (EmbeddedPostgres server = EmbeddedPostgres.builder().start()) {
            System.out.println("postgresql://postgres@127.0.0.1:" + server.getPort() + "/postgres");
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }
}
