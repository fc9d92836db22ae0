package dev.pintail.sqlite;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.data.text.ValueText;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import dev.pintail.sql.Splitter;
import dev.pintail.sqlite.syntax.SqliteDialect;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test a folder, an allocator that must end empty, and results as Pintail prints them. */
public abstract class OnSqlite {
    /** A query of {@code n}, counting from 1 without end. */
    protected static final String COUNTING = "with recursive c(n) as (select 1 union all select n + 1 from c) ";

    @TempDir
    protected Path folder;

    protected final BufferAllocator allocator = new RootAllocator();
    protected final List<String> notes = new ArrayList<>();
    private final List<AutoCloseable> opened = new ArrayList<>(List.of(allocator));

    @AfterEach
    final void closeAll() throws Exception {
        AutoCloseables.close(opened);
    }

    protected final <T extends AutoCloseable> T closedLater(T resource) {
        opened.add(0, resource);
        return resource;
    }

    protected final String file(String name) {
        return folder.resolve(name).toString();
    }

    protected final ConnectRequest request(String... targets) {
        return ConnectRequest.of(List.of(targets))
                .withOption("no-init", List.of("true"))
                .withNotes(notes::add)
                .withAllocator(allocator);
    }

    protected final Connection connect(ConnectRequest request) throws DatabaseException {
        return closedLater(new SqliteAdapter().connect(request));
    }

    protected final Connection connect(String... targets) throws DatabaseException {
        return connect(request(targets));
    }

    /** Runs a script, and returns the rows of all its results. */
    protected static List<String> run(Connection connection, String script) throws DatabaseException {
        List<String> rows = new ArrayList<>();
        for (var statement : Splitter.split(script, SqliteDialect.INSTANCE)) {
            rows.addAll(run(connection, Query.of(statement.text())));
        }
        return rows;
    }

    protected static List<String> run(Connection connection, Query query) throws DatabaseException {
        try (Cursor cursor = connection.execute(query)) {
            try {
                return cursor.columns().isEmpty() ? List.of() : printed(cursor.reader());
            } catch (IOException e) {
                throw cursor.explain(e);
            }
        }
    }

    /** Each row's values with {@code |} between. */
    protected static List<String> printed(ArrowReader reader) throws IOException {
        List<String> rows = new ArrayList<>();
        while (reader.loadNextBatch()) {
            VectorSchemaRoot batch = reader.getVectorSchemaRoot();
            List<ValueText> columns = batch.getFieldVectors().stream()
                    .map(vector -> ValueText.of(vector, reader))
                    .toList();
            for (int row = 0; row < batch.getRowCount(); row++) {
                StringJoiner line = new StringJoiner("|");
                for (ValueText column : columns) {
                    line.add(Objects.requireNonNullElse(column.text(row), "NULL"));
                }
                rows.add(line.toString());
            }
        }
        return rows;
    }

    /** Runs work on another thread, cancels until it ends, and returns its failure. */
    protected static Throwable cancelled(Callable<?> work, Callable<?> cancel) throws Exception {
        FutureTask<?> task = new FutureTask<>(work);
        new Thread(task).start();
        do {
            Thread.sleep(50);
            cancel.call();
        } while (!task.isDone());
        return catchThrowableOfType(ExecutionException.class, task::get).getCause();
    }
}
