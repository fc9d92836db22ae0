package dev.pintail.spi.internal;

import dev.pintail.spi.Column;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement.QueryResult;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.jspecify.annotations.Nullable;

/** Owns what one execution on an ADBC connection opens, from its first step on. */
public final class DriverCursor implements Cursor {
    private final Function<AdbcException, DatabaseException> translator;
    private final Runnable beforeClosingResult;
    private final Runnable afterClose;
    private final List<AutoCloseable> owned = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();
    private @Nullable QueryResult result;
    private boolean closed;

    public DriverCursor(
            Function<AdbcException, DatabaseException> translator, Runnable beforeClosingResult, Runnable afterClose) {
        this.translator = translator;
        this.beforeClosingResult = beforeClosingResult;
        this.afterClose = afterClose;
    }

    /** Resources close in the order given, after the result. */
    public void own(AutoCloseable resource) {
        owned.add(resource);
    }

    public void take(QueryResult executed) {
        result = executed;
        owned.add(0, executed);
    }

    public void addColumn(Column column) {
        columns.add(column);
    }

    @Override
    public List<Column> columns() {
        return List.copyOf(columns);
    }

    @Override
    public ArrowReader reader() {
        if (result == null || columns.isEmpty()) {
            throw new IllegalStateException("the statement has no result set");
        }
        return result.getReader();
    }

    @Override
    public OptionalLong affectedRows() {
        return result == null || result.getAffectedRows() < 0
                ? OptionalLong.empty()
                : OptionalLong.of(result.getAffectedRows());
    }

    @Override
    public DatabaseException explain(IOException failure) {
        return translator.apply(DriverResources.driverFailure(failure));
    }

    /** Closes after a failure, which a second failure must not hide. */
    public void abandon() {
        AutoCloseables.close(new IOException("dropped"), this);
    }

    @Override
    public void close() throws DatabaseException {
        if (closed) {
            return;
        }
        closed = true;
        try (DriverResources resources = new DriverResources(owned)) {
            if (!columns.isEmpty()) {
                beforeClosingResult.run();
            }
        } catch (AdbcException e) {
            throw translator.apply(e);
        } finally {
            afterClose.run();
        }
    }
}
