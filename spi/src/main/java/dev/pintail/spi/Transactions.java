package dev.pintail.spi;

/** Control over when a connection commits. It is used between statements, never while a cursor is open. */
public interface Transactions {
    /** Switches between committing each statement, as at first, and waiting for {@link #commit}. Leaving manual mode commits. */
    void setManual(boolean manual) throws DatabaseException;

    /** In manual mode, makes the changes so far permanent. The mode stays. */
    void commit() throws DatabaseException;

    /** In manual mode, undoes the changes since the last commit. The mode stays. */
    void rollback() throws DatabaseException;

    /**
     * Whether closing now could lose changes: a statement has run in manual mode since the last commit or rollback, or
     * the user has begun a transaction in SQL. Any thread may ask at any time, and it does not wait for the database.
     */
    boolean isOpen();
}
