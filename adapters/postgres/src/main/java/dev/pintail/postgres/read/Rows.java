package dev.pintail.postgres.read;

import org.apache.arrow.adbc.core.AdbcException;

/** Rows as DataRow and binary COPY both send them: a count of columns, then each value after its length. */
public interface Rows {
    /** No rows at all. */
    Rows NONE = new Rows() {
        @Override
        public Step advance(long deadline) {
            return Step.END;
        }

        @Override
        public byte[] buffer() {
            return new byte[0];
        }

        @Override
        public int start() {
            return 0;
        }

        @Override
        public int end() {
            return 0;
        }

        @Override
        public void close(boolean failed) {}
    };

    /** What {@link #advance} found. */
    enum Step {
        ROW,
        /** The deadline passed first. */
        WAITING,
        END
    }

    /** Moves to the next row, which is valid until the next call. The deadline is as in {@link Inbox}. */
    Step advance(long deadline) throws AdbcException;

    byte[] buffer();

    int start();

    int end();

    /**
     * Gives up the rows that are left.
     *
     * @param failed whether the user is told that the statement failed, so that what it changed must not stay
     */
    void close(boolean failed) throws AdbcException;
}
