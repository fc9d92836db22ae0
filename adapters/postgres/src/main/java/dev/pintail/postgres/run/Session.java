package dev.pintail.postgres.run;

import dev.pintail.driverkit.Resource;
import dev.pintail.driverkit.SqlConnection;
import dev.pintail.postgres.connect.Connector;
import dev.pintail.postgres.connect.Settings;
import dev.pintail.postgres.read.Form;
import dev.pintail.postgres.types.TypeCatalog;
import dev.pintail.postgres.wire.Backend;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.jspecify.annotations.Nullable;

/**
 * A connection's state across the loss of its backend. The call that meets the loss fails, and the next one reconnects.
 * If a transaction was open, calls go on failing until it has been ended, so that its rest never runs on its own.
 */
public final class Session implements AutoCloseable {
    static final String SAVEPOINT = "savepoint pintail_guard";
    static final String RELEASE = "release " + SAVEPOINT;
    static final String UNDO = "rollback to " + SAVEPOINT + "; " + RELEASE;

    private final Settings settings;
    private volatile Consumer<String> notes;
    private volatile Backend backend;
    private TypeCatalog types;
    private @Nullable Execution open;
    private volatile boolean lossAccepted;
    private boolean manual;
    private boolean readOnly;
    private String isolation = "";
    private String notedDateStyle = "";

    public Session(Settings settings, Consumer<String> notes) throws AdbcException {
        this.settings = settings;
        this.notes = notes;
        backend = Connector.connect(settings, notes);
        backend.onNote(notes);
        types = new TypeCatalog(backend);
    }

    public void onNote(Consumer<String> receiver) {
        notes = receiver;
        backend.onNote(receiver);
    }

    public void note(String message) {
        notes.accept(message);
    }

    /** The backend, free for the driver's own questions. A result that is still open is given up. */
    public Backend backend() throws AdbcException {
        giveUpResult();
        if (backend.isLost()) {
            if (inTransaction()) {
                throw lost("the connection was lost inside a transaction; roll back to reconnect");
            }
            reconnect();
        }
        if (!backend.parameter("client_encoding").equals("UTF8") && !backend.inFailedTransaction()) {
            backend.tidy("set client_encoding = 'UTF8'");
            note("client_encoding is UTF8 again, which is all that the driver speaks");
        }
        return backend;
    }

    private void giveUpResult() throws AdbcException {
        Execution earlier = open;
        open = null;
        if (earlier != null) {
            earlier.close(false);
        }
    }

    private void reconnect() throws AdbcException {
        Backend fresh;
        try {
            fresh = Connector.connect(settings, notes);
        } catch (AdbcException e) {
            throw new AdbcException(e.getMessage(), null, e.getStatus(), "08001", 0);
        }
        fresh.onNote(notes);
        backend = fresh;
        types = new TypeCatalog(fresh);
        lossAccepted = false;
        note("reconnected; the settings and temporary tables of the lost session are gone");
        if (!isolation.isEmpty()) {
            setIsolation(isolation);
        }
    }

    private static AdbcException lost(String message) {
        return new AdbcException(message, null, AdbcStatusCode.IO, "08003", 0);
    }

    /** The backend, ready for work of the user's: in a transaction if the mode is manual, and read-only if asked. */
    Backend forWork(boolean beginsTransaction) throws AdbcException {
        Backend ready = backend();
        if (readOnly
                && !ready.inTransaction()
                && !ready.parameter("default_transaction_read_only").equals("on")) {
            ready.tidy("set default_transaction_read_only = on");
        } else if (readOnly && ready.inTransaction() && !ready.inFailedTransaction()) {
            ready.tidy("set transaction read only");
        }
        if (manual && !ready.inTransaction() && !beginsTransaction) {
            ready.tidy("begin");
        }
        return ready;
    }

    /** Lets the user's own COMMIT or ROLLBACK end a transaction that was lost. The first fails; the second reconnects. */
    boolean endsLostTransaction(Wording wording) throws AdbcException {
        if (!backend.isLost() || !inTransaction() || wording.mentions("to", "chain", "prepared")) {
            return false;
        } else if (wording.startsWith("commit", "end")) {
            commit();
        }
        lossAccepted = wording.startsWith("rollback", "abort");
        return lossAccepted;
    }

    /** Another server, or a person, may take the day in such text for the month. */
    void noteLocalDates(List<Form> forms) {
        String style = backend.parameter("DateStyle");
        if (!style.startsWith("ISO")
                && !style.equals(notedDateStyle)
                && forms.stream().anyMatch(form -> form.type().isTextWithDates())) {
            notedDateStyle = style;
            note("dates inside ranges and other text from the server are in its DateStyle, " + style
                    + "; set PGDATESTYLE=ISO before you copy or export them");
        }
    }

    void opened(Execution execution) {
        open = execution;
    }

    public TypeCatalog types() {
        return types;
    }

    /** The session's TimeZone setting. */
    public String zone() {
        return backend.parameter("TimeZone");
    }

    /** True also for a transaction that was lost and has not been ended. Any thread may ask. */
    public boolean inTransaction() {
        return backend.inTransaction() && !lossAccepted;
    }

    /** Any thread may ask. */
    public boolean isLost() {
        return backend.isLost();
    }

    /** Any thread may call. */
    public void cancel() {
        backend.cancel();
    }

    /** Work on a backend. */
    @FunctionalInterface
    public interface Errand<T> {
        T run(Backend backend) throws AdbcException;
    }

    /** Does work of the driver's own whose failure must not spoil an open transaction. */
    public <T> T guarded(Errand<T> errand) throws AdbcException {
        Backend ready = backend();
        if (!ready.inTransaction() || ready.inFailedTransaction()) {
            return errand.run(ready);
        }
        ready.tidy(SAVEPOINT);
        try {
            T result = errand.run(ready);
            ready.tidy(RELEASE);
            return result;
        } catch (AdbcException e) {
            if (!ready.isLost()) {
                ready.tidy(UNDO);
            }
            throw e;
        }
    }

    /** Does all of the work or none: in a transaction of its own, or under a savepoint in the user's. */
    public <T> T atomically(Resource.Work<T> work) throws SQLException, AdbcException, IOException {
        Backend ready = forWork(false);
        boolean own = !ready.inTransaction();
        ready.tidy(own ? "begin" : "savepoint pintail_whole");
        return SqlConnection.orUndo(
                () -> {
                    T result = work.run();
                    ready.command(own ? "commit" : "release savepoint pintail_whole");
                    return result;
                },
                () -> {
                    if (own) {
                        rollback();
                    } else if (!ready.isLost()) {
                        giveUpResult();
                        ready.tidy("rollback to savepoint pintail_whole; release savepoint pintail_whole");
                    }
                });
    }

    public boolean isManual() {
        return manual;
    }

    /** Leaving manual mode commits. */
    public void setManual(boolean value) throws AdbcException {
        if (manual && !value) {
            commit();
        }
        manual = value;
    }

    /** Fails if nothing could be committed. The transaction is over either way. */
    public void commit() throws AdbcException {
        giveUpResult();
        if (!inTransaction()) {
            return;
        }
        try {
            if (backend.isLost()) {
                throw lost("nothing was committed: the connection was lost inside the transaction");
            } else if (backend.inFailedTransaction()) {
                backend.tidy("rollback");
                String message = "nothing was committed: a statement had failed, so the transaction was rolled back";
                throw new AdbcException(message, null, AdbcStatusCode.INVALID_STATE, "25P02", 0);
            }
            backend.command("commit");
        } finally {
            lossAccepted = backend.isLost();
        }
    }

    /** Succeeds also if the connection is gone, since the server has then rolled back. */
    public void rollback() throws AdbcException {
        try {
            giveUpResult();
            if (backend.inTransaction() && !backend.isLost()) {
                backend.tidy("rollback");
            }
        } catch (AdbcException e) {
            if (!backend.isLost()) {
                throw e;
            }
        }
        lossAccepted = backend.isLost();
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    /** It is put to the server before each statement, so that SQL cannot switch it off for the next. */
    public void setReadOnly(boolean value) throws AdbcException {
        if (readOnly && !value) {
            outsideTransaction("leave read-only mode").command("reset default_transaction_read_only");
        }
        readOnly = value;
    }

    /** Takes a level in SQL's words, or "" for the default. */
    public void setIsolation(String level) throws AdbcException {
        outsideTransaction("change the isolation level")
                .command("set default_transaction_isolation = " + (level.isEmpty() ? "default" : "'" + level + "'"));
        isolation = level;
    }

    private Backend outsideTransaction(String wish) throws AdbcException {
        if (inTransaction()) {
            throw AdbcException.invalidState("cannot " + wish + " inside a transaction");
        }
        return backend();
    }

    @Override
    public void close() {
        backend.close();
    }
}
