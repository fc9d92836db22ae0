package dev.pintail.postgres.run;

import dev.pintail.postgres.read.Form;
import dev.pintail.postgres.read.Rows;
import dev.pintail.postgres.types.TypeCatalog;
import dev.pintail.postgres.wire.Backend;
import dev.pintail.postgres.wire.Bytes;
import dev.pintail.postgres.wire.Inbox;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.jspecify.annotations.Nullable;

/** One statement on its way through the server. Outside a transaction it commits when its rows end or are given up. */
public final class Execution implements Rows {
    private static final int COPY_HEADER_BYTES = 19;
    private static final int FIRST_PORTION = 32;
    private static final int MAX_PORTION = 1 << 19;
    private static final long PORTION_NANOS = 100_000_000;
    private static final long GRACE_NANOS = 20_000_000;
    private static final long RECANCEL_NANOS = 200_000_000;

    private final Session session;
    private final Backend backend;
    private final Inbox inbox;
    private final Request request;
    private Route route = Route.COMMAND;
    private List<TypeCatalog.Use> described = List.of();
    private List<Form> forms = List.of();
    private @Nullable CopiedLines lines;
    private boolean savepoint;
    private boolean headerRead;
    private boolean ended;
    private boolean givenUp;
    private long affectedRows = -1;
    private long rowsLeft;
    private int portion = FIRST_PORTION;
    private long portionAsked;
    private long roundTripNanos;

    private Execution(Session session, Backend backend, Request request) {
        this.session = session;
        this.backend = backend;
        this.inbox = backend.inbox();
        this.request = request;
        this.rowsLeft = request.rowLimit();
    }

    /** Returns once the statement has ended, or is known to have columns. */
    public static Execution start(Session session, Request request) throws AdbcException {
        boolean settled = session.endsLostTransaction(request.wording());
        Backend backend = session.forWork(settled || request.wording().startsWith("begin", "start"));
        Execution execution = new Execution(session, backend, request);
        execution.ended = settled;
        if (!settled) {
            try {
                execution.send();
            } catch (AdbcException e) {
                throw execution.endWith(e);
            }
            session.opened(execution);
            execution.awaitColumns();
        }
        return execution;
    }

    /** Runs several statements as the server splits them, dropping any rows. Returns the last one's count, or -1. */
    public static long runScript(Session session, Request request) throws AdbcException {
        Execution execution =
                new Execution(session, session.forWork(request.wording().startsWith("begin", "start")), request);
        execution.backend.query(request.wording().sql());
        return execution.drain();
    }

    private void send() throws AdbcException {
        Wording wording = request.wording();
        boolean onlyReads = Route.onlyReads(backend, wording);
        if (onlyReads && backend.inTransaction()) {
            backend.tidy(Session.SAVEPOINT);
            savepoint = true;
        }
        long asked = System.nanoTime();
        Description description = Description.ask(backend, wording.sql(), request.types());
        roundTripNanos = System.nanoTime() - asked;
        described = description.columns();
        forms = description.forms(session.types());
        session.noteLocalDates(forms);
        route = Route.choose(backend, request, onlyReads, description, forms);
        if (route == Route.COPY) {
            backend.reparse("COPY (", wording.trimmed(), "\n) TO STDOUT (FORMAT binary)");
            backend.outbox().bind(List.of());
        } else {
            bind();
        }
        if (route == Route.PORTIONS) {
            askForPortion();
            return;
        }
        backend.outbox().execute(0);
        if (wording.mentions("stdin")) {
            // A COPY FROM STDIN may or may not swallow a Sync.
            backend.flush();
        } else {
            backend.sync();
        }
    }

    private void bind() throws AdbcException {
        if (!forms.isEmpty()) {
            if (request.wording().startsWith("call")) {
                // A procedure may commit only if it is the first statement of its exchange.
                backend.finish();
            }
            // A look at the catalog replaces the parsed statement.
            backend.reparse("", request.wording().sql(), "", request.types());
        }
        boolean[] binary = new boolean[forms.size()];
        for (int i = 0; i < binary.length; i++) {
            binary[i] = forms.get(i).type().isBinary();
        }
        backend.outbox().bind(request.values(), binary);
        backend.outbox().describePortal();
    }

    private void askForPortion() throws AdbcException {
        backend.outbox().execute((int) Math.min(portion, rowsLeft));
        backend.flush();
        portionAsked = System.nanoTime();
    }

    /** The user's own COPY TO STDOUT shows that it has rows only as it runs. */
    private void awaitColumns() throws AdbcException {
        while (forms.isEmpty() && !ended) {
            step(Inbox.NEVER);
        }
    }

    /** Empty if the statement has no result set. */
    public List<Form> forms() {
        return forms;
    }

    /** Runs to the end without looking at the rows. Returns the number of rows that the statement affected, or -1. */
    public long drain() throws AdbcException {
        while (!ended) {
            step(Inbox.NEVER);
        }
        return affectedRows;
    }

    @Override
    public Step advance(long deadline) throws AdbcException {
        if (givenUp) {
            throw AdbcException.invalidState("the rest of the result was given up when its connection was used again");
        }
        while (!ended && rowsLeft > 0) {
            Step step = step(deadline);
            if (step != null) {
                return step;
            }
        }
        return Step.END;
    }

    /** Handles one message. Null means that it was neither a row nor the end. */
    private @Nullable Step step(long deadline) throws AdbcException {
        try {
            int type = backend.receive(deadline);
            if (type == 'D' || (type == 'd' && takeCopiedRow())) {
                rowsLeft--;
                return Step.ROW;
            }
            return handle(type);
        } catch (AdbcException e) {
            throw endWith(e);
        }
    }

    private boolean takeCopiedRow() {
        if (lines != null) {
            lines.take(inbox);
            return true;
        } else if (!headerRead) {
            inbox.skip(COPY_HEADER_BYTES - Integer.BYTES);
            inbox.skip(inbox.readInt());
            headerRead = true;
        }
        return Bytes.shortAt(inbox.buffer(), inbox.start()) >= 0;
    }

    private @Nullable Step handle(int type) throws AdbcException {
        switch (type) {
            case Inbox.NOTHING -> {
                return Step.WAITING;
            }
            case 's' -> {
                if (System.nanoTime() - portionAsked < PORTION_NANOS + 2 * roundTripNanos) {
                    portion = Math.min(MAX_PORTION, 4 * portion);
                }
                askForPortion();
            }
            case 'T' -> {
                if (!described.isEmpty()
                        && !Description.read(inbox, List.of()).columns().equals(described)) {
                    close(true);
                    throw AdbcException.invalidState("the statement's columns changed as it started; run it again");
                }
            }
            case 'H' -> {
                if (route != Route.COPY) {
                    lines = new CopiedLines(inbox.readByte() != 0);
                    forms = List.of(lines.form());
                }
            }
            case 'G' -> {
                backend.outbox().failCopy("there is no data to send; load rows with an ingest or with INSERT");
                backend.flush();
            }
            case 'C', 'I' -> {
                complete(type == 'C' ? inbox.readString() : "");
                backend.sync();
            }
            case 'Z' -> {
                end(Session.RELEASE);
                return Step.END;
            }
            default -> {}
        }
        return null;
    }

    private void complete(String tag) {
        String last = tag.substring(tag.lastIndexOf(' ') + 1);
        affectedRows = !last.isEmpty() && Character.isDigit(last.charAt(0)) ? Long.parseLong(last) : -1;
        if (tag.equals("ROLLBACK") && request.wording().startsWith("commit", "end")) {
            session.note("nothing was committed: a statement had failed, so the transaction was rolled back");
        }
    }

    private void end(String closingSavepoint) throws AdbcException {
        ended = true;
        if (savepoint && !backend.isLost()) {
            savepoint = false;
            backend.tidy(closingSavepoint);
        }
    }

    /** A cancelled query leaves the transaction usable. Any other failure aborts it, as it does in psql. */
    private AdbcException endWith(AdbcException failure) throws AdbcException {
        savepoint &= failure.getStatus() == AdbcStatusCode.CANCELLED;
        end(Session.UNDO);
        return failure;
    }

    @Override
    public void close(boolean failed) throws AdbcException {
        if (ended || backend.isLost()) {
            ended = true;
            return;
        }
        givenUp = true;
        ended = true;
        if (route.stopsByCancel()) {
            stopByCancel();
        } else if (route == Route.PORTIONS) {
            stopAfterPortion(failed);
        } else {
            backend.finish();
        }
    }

    /** Whatever goes wrong in the rows that nobody wants is of no consequence. */
    private void stopByCancel() throws AdbcException {
        try {
            long deadline = System.nanoTime() + GRACE_NANOS;
            for (int type = backend.receive(deadline); type != 'Z'; type = backend.receive(deadline)) {
                if (type == Inbox.NOTHING) {
                    backend.cancel();
                    deadline = System.nanoTime() + RECANCEL_NANOS;
                }
            }
        } catch (AdbcException e) {
            if (backend.isLost()) {
                throw e;
            }
            end(Session.UNDO);
        }
        end(Session.RELEASE);
    }

    private void stopAfterPortion(boolean failed) throws AdbcException {
        if (backend.isSynced()) {
            backend.finish();
        } else if (!failed) {
            backend.outbox().closePortal();
            backend.finish();
        } else {
            backend.outbox().provokeError();
            backend.sync();
            stopByCancel();
        }
    }

    @Override
    public byte[] buffer() {
        return lines == null ? inbox.buffer() : lines.row().array();
    }

    @Override
    public int start() {
        return lines == null ? inbox.start() : 0;
    }

    @Override
    public int end() {
        return lines == null ? inbox.end() : lines.row().length();
    }
}
