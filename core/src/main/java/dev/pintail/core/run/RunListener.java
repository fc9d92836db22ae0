package dev.pintail.core.run;

import dev.pintail.data.RowStream;
import dev.pintail.spi.Column;
import dev.pintail.sql.Statement;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;

/** Takes what a run produces, in order, on the thread that executes it. */
public interface RunListener {
    /** A statement is about to be sent. */
    default void started(Statement statement) {}

    /**
     * A statement has a result set: this is its sink. Rows that are left unread are fetched and dropped afterwards. Let
     * an exception from {@code rows} pass, and the run reports it as the statement's failure or as the cancel.
     *
     * @throws IOException if the sink itself fails, which ends the run with that exception
     */
    void result(Statement statement, List<Column> columns, RowStream rows) throws IOException;

    /** A statement without a result set has run. */
    default void completed(Statement statement, OptionalLong affectedRows) {}

    /** A statement failed, possibly after some of its rows went to {@link #result}. A cancel is not a failure. */
    void failed(StatementFailure failure);
}
