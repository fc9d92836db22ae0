package dev.pintail.postgres.wire;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.arrow.adbc.core.AdbcException;

/**
 * A running {@code COPY FROM STDIN}. A thread of its own receives meanwhile, so that a server which is waiting to send
 * notices cannot block the rows, and so that an error is seen at once.
 */
public final class CopyIn implements AutoCloseable {
    private static final int CHUNK_BYTES = 128 << 10;
    private static final int HEADER = 5;

    private final Backend backend;
    private final Bytes chunk = new Bytes();
    private final CompletableFuture<Long> outcome = new CompletableFuture<>();
    private boolean ended;

    public CopyIn(Backend backend, String sql) throws AdbcException {
        this.backend = backend;
        backend.query(sql);
        while (backend.receive(Inbox.NEVER) != 'G') {
            // The server is not ready for rows yet.
        }
        chunk.addByte('d');
        chunk.addInt(0);
        Thread receiver = new Thread(this::receive, "pintail-postgres-copy");
        receiver.setDaemon(true);
        receiver.start();
    }

    private void receive() {
        try {
            long rows = -1;
            for (int type = backend.receive(Inbox.NEVER); type != 'Z'; type = backend.receive(Inbox.NEVER)) {
                rows = type == 'C' ? Long.parseLong(backend.inbox().readString().substring("COPY ".length())) : rows;
            }
            outcome.complete(rows);
        } catch (AdbcException e) {
            outcome.completeExceptionally(e);
        } catch (RuntimeException | Error e) {
            backend.close();
            outcome.completeExceptionally(e);
        }
    }

    /** Where the rows go. */
    public Bytes out() {
        return chunk;
    }

    /** Called between rows. */
    public void sendIfFull() throws AdbcException {
        if (chunk.length() >= CHUNK_BYTES) {
            chunk.setInt(1, chunk.length() - 1);
            if (!send() || outcome.isDone()) {
                ended = true;
                await();
                throw AdbcException.io("the server ended the COPY before its last row");
            }
            chunk.truncate(HEADER);
        }
    }

    /** Returns the number of rows that the server stored. */
    public long finish() throws AdbcException {
        ended = true;
        chunk.setInt(1, chunk.length() - 1);
        chunk.addByte('c');
        chunk.addInt(Integer.BYTES);
        send();
        return await();
    }

    /** If the connection is gone, the receiver learns why. */
    private boolean send() {
        try {
            backend.write(chunk);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private long await() throws AdbcException {
        try {
            return outcome.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof AdbcException failure) {
                throw failure;
            }
            throw e;
        }
    }

    /** Makes an unfinished COPY fail. */
    @Override
    public void close() {
        if (!ended) {
            ended = true;
            chunk.truncate(0);
            chunk.addByte('f');
            chunk.addInt(0);
            chunk.addText("stopped by the client\0");
            chunk.setInt(1, chunk.length() - 1);
            send();
            try {
                await();
            } catch (AdbcException asked) {
                // The caller has a failure of its own to report.
            }
        }
    }
}
