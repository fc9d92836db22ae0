package dev.pintail.duckdb;

import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Transactions;
import java.util.Set;

/**
 * Manual mode by SQL. A transaction begins before the first statement that needs one, so the mode outlasts a {@code
 * COMMIT} that the user types. The driver's own manual mode would commit every statement after that.
 */
final class DuckDbTransactions implements Transactions {
    private static final Set<String> BEGINNING = Set.of("begin", "start");
    private static final Set<String> ENDING = Set.of("commit", "end", "rollback", "abort");

    private final SystemTables.Source connection;
    private volatile boolean manual;
    private volatile boolean open;

    DuckDbTransactions(SystemTables.Source connection) {
        this.connection = connection;
    }

    /** Before a statement that starts with {@code verb}. */
    void before(String verb) throws DatabaseException {
        if (manual && !open && !BEGINNING.contains(verb)) {
            begin();
        }
        if (open && (verb.equals("commit") || verb.equals("end"))) {
            refuseIfFailed();
        }
    }

    void succeeded(String verb) {
        open = BEGINNING.contains(verb) || (open && !ENDING.contains(verb));
    }

    /** A commit that fails ends its transaction, unless it merely did not parse. Outside one, each query has a new id. */
    void failed(String verb) {
        if (ENDING.contains(verb)) {
            try {
                String question = "select system.main.txid_current()::text";
                open = connection.rows(question).equals(connection.rows(question));
            } catch (DatabaseException inFailedTransaction) {
                open = true;
            }
        }
    }

    void begin() throws DatabaseException {
        connection.rows("begin");
        open = true;
    }

    /** DuckDB takes a commit after an error for a rollback, and does not say so. */
    private void refuseIfFailed() throws DatabaseException {
        try {
            connection.rows("select ''");
        } catch (DatabaseException e) {
            rollback();
            throw e.withMessage("nothing was committed: an earlier error ended the transaction, and it is rolled back");
        }
    }

    @Override
    public void setManual(boolean value) throws DatabaseException {
        if (manual && !value) {
            commit();
        }
        manual = value;
    }

    @Override
    public void commit() throws DatabaseException {
        if (open) {
            refuseIfFailed();
            end("commit");
        }
    }

    @Override
    public void rollback() throws DatabaseException {
        if (open) {
            end("rollback");
        }
    }

    private void end(String verb) throws DatabaseException {
        try {
            connection.rows(verb);
            open = false;
        } catch (DatabaseException e) {
            failed(verb);
            throw e;
        }
    }

    @Override
    public boolean isOpen() {
        return open;
    }
}
