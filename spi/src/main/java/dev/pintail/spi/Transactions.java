package dev.pintail.spi;

/** Control over when a connection commits. It is used between statements, never while a cursor is open. */
public interface Transactions {
    /** Switches between committing each statement, as at first, and waiting for {@link #commit}. */
    void setManual(boolean manual) throws DatabaseException;

    /** In manual mode, makes the changes so far permanent. The mode stays. */
    void commit() throws DatabaseException;

    /** In manual mode, undoes the changes since the last commit. The mode stays. */
    void rollback() throws DatabaseException;
}
