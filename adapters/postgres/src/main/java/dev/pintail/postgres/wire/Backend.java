package dev.pintail.postgres.wire;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.jspecify.annotations.Nullable;

/**
 * One server process. An exchange is everything up to a Sync, and ends with ReadyForQuery; after any error it has ended.
 * One thread uses it at a time, except for {@link #cancel} and the getters.
 */
public final class Backend implements AutoCloseable {
    /** The SQLSTATE of a failure after which this backend is gone. */
    public static final String LOST = "08006";

    private final Socket socket;
    private final OutputStream stream;
    private final Inbox inbox;
    private final Outbox outbox = new Outbox();
    private final Map<String, String> parameters;
    private final Runnable canceller;
    private final Object cancelLock = new Object();
    private Consumer<String> notes = note -> {};
    private volatile int status = 'I';
    private volatile boolean lost;
    private boolean shielded;
    private boolean exchanging;
    private boolean synced;
    private boolean reparsing;
    private int prefixLength;

    /** Takes over an idle socket. {@code canceller} sends a cancel request and waits until the server has taken it. */
    public Backend(Socket socket, Map<String, String> parameters, Runnable canceller) throws IOException {
        this.socket = socket;
        this.stream = socket.getOutputStream();
        this.inbox = new Inbox(socket);
        this.parameters = new HashMap<>(parameters);
        this.canceller = canceller;
    }

    /** Sets the receiver of notices and notifications. */
    public void onNote(Consumer<String> receiver) {
        notes = receiver;
    }

    public Inbox inbox() {
        return inbox;
    }

    public Outbox outbox() {
        return outbox;
    }

    /** A setting that the server reports, or "". */
    public String parameter(String name) {
        return parameters.getOrDefault(name, "");
    }

    /** As of the last exchange, also if the connection has been lost since. */
    public boolean inTransaction() {
        return status != 'I';
    }

    public boolean inFailedTransaction() {
        return status == 'E';
    }

    /** Whether the end of the open exchange has been sent. */
    public boolean isSynced() {
        return synced;
    }

    public boolean isLost() {
        return lost;
    }

    /** Parses SQL for the second time, wrapped in a prefix and a suffix, without repeating its notices. */
    public void reparse(String prefix, String sql, String suffix, int... parameterTypes) throws AdbcException {
        outbox.parse(prefix + sql + suffix, parameterTypes);
        prefixLength = prefix.length();
        reparsing = true;
    }

    /** Sends the outbox and asks for the answers, leaving the exchange open. */
    public void flush() throws AdbcException {
        outbox.empty('H');
        send();
    }

    /** Sends the outbox and the end of the exchange, unless that has been sent. Outside a transaction it commits. */
    public void sync() throws AdbcException {
        if (!synced) {
            outbox.empty('S');
            synced = true;
        }
        send();
    }

    /** Sends any number of statements as a whole exchange. */
    public void query(String sql) throws AdbcException {
        outbox.query(sql);
        synced = true;
        send();
    }

    private void send() throws AdbcException {
        exchanging = true;
        try {
            outbox.sendTo(stream);
        } catch (IOException e) {
            throw lose(e);
        }
    }

    /** Writes whole messages while another thread receives. */
    void write(Bytes messages) throws IOException {
        stream.write(messages.array(), 0, messages.length());
    }

    /** The type of the next message that is not a notice or a setting, or {@link Inbox#NOTHING} after the deadline. */
    public int receive(long deadline) throws AdbcException {
        while (true) {
            int type;
            try {
                type = inbox.next(deadline);
            } catch (IOException e) {
                throw lose(e);
            }
            if (type == 'd' || type == 'D' || !absorb(type)) {
                return type;
            }
        }
    }

    private boolean absorb(int type) throws AdbcException {
        switch (type) {
            case 'E' -> throw recover(ServerReport.read(inbox));
            case 'N' -> {
                if (!reparsing) {
                    notes.accept(ServerReport.read(inbox).asNotice());
                }
            }
            case 'A' -> {
                int process = inbox.readInt();
                String channel = inbox.readString();
                notes.accept("notification on " + channel + " from process " + process + ": " + inbox.readString());
            }
            case 'S' -> parameters.put(inbox.readString(), inbox.readString());
            case '1' -> reparsing = false;
            case 'Z' -> {
                status = inbox.readByte();
                exchanging = false;
                synced = false;
                reparsing = false;
                prefixLength = 0;
                return false;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private AdbcException recover(ServerReport error) throws AdbcException {
        if (error.isFatal()) {
            return lose(new IOException(error.message()));
        }
        AdbcException failure = error.asError(prefixLength);
        finish();
        return failure;
    }

    /** Ends the exchange, passing over what is left of it. */
    public void finish() throws AdbcException {
        if (!synced) {
            sync();
        }
        while (receive(Inbox.NEVER) != 'Z') {
            // Nothing else is wanted.
        }
    }

    private AdbcException lose(IOException cause) {
        lost = true;
        closeSocket();
        String message = "the connection to the server was lost: " + cause.getMessage();
        return new AdbcException(message, cause, AdbcStatusCode.IO, LOST, 0);
    }

    /** Runs statements of the driver's own that have no result. */
    public void command(String sql) throws AdbcException {
        query(sql);
        finish();
    }

    /** As {@link #command}, for statements that put things in order and that no cancel may reach. */
    public void tidy(String sql) throws AdbcException {
        shield(true);
        try {
            command(sql);
        } finally {
            shield(false);
        }
    }

    /** Answers a question of the driver's own, within the open exchange if there is one. */
    public List<TextRow> ask(String sql, @Nullable String... values) throws AdbcException {
        boolean within = exchanging;
        outbox.parse(sql);
        outbox.bind(Arrays.asList(values));
        outbox.execute(0);
        if (within) {
            flush();
        } else {
            sync();
        }
        List<TextRow> rows = new ArrayList<>();
        for (int type = receive(Inbox.NEVER); type != (within ? 'C' : 'Z'); type = receive(Inbox.NEVER)) {
            if (type == 'D') {
                rows.add(inbox.readRow());
            }
        }
        return rows;
    }

    private void shield(boolean value) {
        synchronized (cancelLock) {
            shielded = value;
        }
    }

    /** Asks the server to stop what it is running. An idle server ignores it. */
    public void cancel() {
        synchronized (cancelLock) {
            if (!shielded && !lost) {
                canceller.run();
            }
        }
    }

    /** The server rolls back an open transaction. */
    @Override
    public void close() {
        try {
            outbox.empty('X');
            outbox.sendTo(stream);
        } catch (IOException alreadyGone) {
            // There is nobody to take leave of.
        }
        lost = true;
        closeSocket();
    }

    private void closeSocket() {
        try {
            socket.close();
        } catch (IOException alreadyGone) {
            // Nothing is left to release.
        }
    }
}
