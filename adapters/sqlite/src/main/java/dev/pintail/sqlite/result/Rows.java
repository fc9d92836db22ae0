package dev.pintail.sqlite.result;

import dev.pintail.sqlite.engine.Prepared;
import org.apache.arrow.adbc.core.AdbcException;

/** A statement that has started to run. */
public interface Rows extends AutoCloseable {
    /** It has the columns and, after {@link #next}, the current row. */
    Prepared statement();

    /** Moves to the next row. Once false, it stays so. */
    boolean next() throws AdbcException;

    /** Whether the statement may be left unfinished, since it changes nothing and needs nothing more of its caller. */
    boolean mayPause();

    @Override
    void close() throws AdbcException;
}
