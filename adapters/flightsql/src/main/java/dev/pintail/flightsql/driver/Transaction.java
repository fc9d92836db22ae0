package dev.pintail.flightsql.driver;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import dev.pintail.flightsql.rpc.Operation;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionBeginTransactionRequest;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionBeginTransactionResult;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionEndTransactionRequest;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionEndTransactionRequest.EndTransaction;

/** A connection's transaction. In manual mode the next one begins with the next statement. */
final class Transaction {
    private static final String END = "EndTransaction";

    private final Commands commands;
    private boolean manual;
    private ByteString id = ByteString.EMPTY;

    Transaction(Commands commands) {
        this.commands = commands;
    }

    synchronized boolean isManual() {
        return manual;
    }

    /** Entering manual mode begins at once, so that a server without transactions refuses here. Leaving it commits. */
    synchronized void setManual(boolean wanted) throws AdbcException {
        if (wanted && !manual) {
            begin();
        } else if (manual && !wanted) {
            commit();
        }
        manual = wanted;
    }

    /** What a statement must carry: no bytes in autocommit mode. */
    synchronized ByteString id() throws AdbcException {
        if (manual && id.isEmpty()) {
            begin();
        }
        return id;
    }

    private void begin() throws AdbcException {
        try {
            ByteString answer =
                    commands.act("BeginTransaction", Any.pack(ActionBeginTransactionRequest.getDefaultInstance()));
            id = Commands.parse(
                            answer,
                            ActionBeginTransactionResult.getDefaultInstance(),
                            ActionBeginTransactionResult.parser())
                    .getTransactionId();
        } catch (AdbcException e) {
            throw Commands.lacking("transactions", e);
        }
        if (id.isEmpty()) {
            throw AdbcException.notImplemented("the server does not support transactions: it began none");
        }
    }

    /** After a failure the transaction is kept, so that no statement slips into a new one before a rollback. */
    synchronized void commit() throws AdbcException {
        requireManual("commit");
        if (!id.isEmpty()) {
            commands.act(END, ending(EndTransaction.END_TRANSACTION_COMMIT));
            id = ByteString.EMPTY;
        }
    }

    synchronized void rollback() throws AdbcException {
        requireManual("roll back");
        try {
            if (!id.isEmpty()) {
                commands.act(END, ending(EndTransaction.END_TRANSACTION_ROLLBACK));
            }
        } finally {
            id = ByteString.EMPTY;
        }
    }

    /** Rolls back as far as the server can still be reached, and returns to autocommit. */
    synchronized void abandon() {
        if (!id.isEmpty()) {
            Operation.release(commands.session(), END, ending(EndTransaction.END_TRANSACTION_ROLLBACK));
        }
        id = ByteString.EMPTY;
        manual = false;
    }

    private void requireManual(String verb) throws AdbcException {
        if (!manual) {
            throw AdbcException.invalidState("cannot " + verb + " while autocommit is on");
        }
    }

    private Any ending(EndTransaction how) {
        return Any.pack(ActionEndTransactionRequest.newBuilder()
                .setTransactionId(id)
                .setAction(how)
                .build());
    }
}
