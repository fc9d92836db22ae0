package dev.pintail.cli.query;

import dev.pintail.cli.command.CommandFailure;
import dev.pintail.cli.console.Console;
import dev.pintail.cli.print.Printer;
import dev.pintail.core.run.RunListener;
import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.RowStream;
import dev.pintail.data.store.ResultStore;
import dev.pintail.spi.Column;
import dev.pintail.sql.Statement;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.jspecify.annotations.Nullable;

/**
 * Decides which result sets are printed. One streams straight out if it is certain to be wanted. If that depends on
 * whether a later statement has a result too, it waits in a store until the run ends.
 */
final class ResultRouter implements RunListener, AutoCloseable {
    private static final long HELD_BYTES = 16L << 20;

    private record Held(List<Column> columns, ResultStore store) {}

    private final QueryFlags flags;
    private final Printer printer;
    private final BufferAllocator allocator;
    private final RunStats stats;
    private final Consumer<StatementFailure> failures;
    private final Console console;
    private int waiting;
    private int results;
    private int wholeResults;
    private @Nullable Held held;

    ResultRouter(
            int statementCount,
            QueryFlags flags,
            Printer printer,
            BufferAllocator allocator,
            RunStats stats,
            Consumer<StatementFailure> failures,
            Console console) {
        this.waiting = statementCount;
        this.flags = flags;
        this.printer = printer;
        this.allocator = allocator;
        this.stats = stats;
        this.failures = failures;
        this.console = console;
    }

    /** Whether no statement is left that has not started. */
    boolean sawLastStatement() {
        return waiting == 0;
    }

    @Override
    public void started(Statement statement) {
        waiting--;
        stats.statementStarted();
    }

    @Override
    public void result(Statement statement, List<Column> columns, RowStream rows) throws IOException {
        boolean mustBeOnly = flags.result() == QueryFlags.ALL && !printer.takesManyResults();
        if (mustBeOnly && wholeResults > 0) {
            rows.drain();
            wholeResults++;
            return;
        }
        results++;
        if ((mustBeOnly || flags.result() == QueryFlags.LAST) && waiting > 0) {
            close();
            ResultStore store = new ResultStore(allocator, HELD_BYTES);
            held = new Held(columns, store);
            try {
                store.fill(rows, () -> {});
            } catch (IOException e) {
                close();
                throw e;
            }
        } else if (flags.result() <= QueryFlags.ALL || flags.result() == results) {
            close();
            print(columns, rows);
        }
        wholeResults++;
    }

    @Override
    public void failed(StatementFailure failure) {
        failures.accept(failure);
    }

    /** Prints what was held back, once every statement that is going to run has run. */
    void finish(boolean anyFailed, BooleanSupplier cancelled) throws CommandFailure, IOException {
        waiting = 0;
        if (flags.result() == QueryFlags.ALL && !printer.takesManyResults() && wholeResults > 1) {
            throw CommandFailure.usage("the SQL has run and gave " + wholeResults + " result sets, but "
                    + printer.format().label()
                    + " holds one; use --result last, --result N, or -o FOLDER/ for a file each");
        }
        if (flags.result() > results && !anyFailed) {
            throw CommandFailure.usage("--result " + flags.result() + " is out of range: the SQL has run and gave "
                    + results + (results == 1 ? " result set" : " result sets"));
        }
        if (held != null) {
            try (ArrowReader replay = held.store().replay()) {
                RowStream rows = new RowStream(replay, RowStream.NO_LIMIT, allocator, cancelled);
                if (held.store().truncated()) {
                    rows.markTruncated();
                }
                print(held.columns(), rows);
            }
        }
    }

    private void print(List<Column> columns, RowStream rows) throws IOException {
        printer.print(rows);
        rows.drain();
        stats.printed(columns, rows);
        if (rows.truncated()) {
            console.note("results truncated at --limit " + flags.run().limit() + "; pass --limit -1 for all rows");
        }
    }

    /** Drops the result that is held, if any. */
    @Override
    public void close() {
        if (held != null) {
            held.store().close();
            held = null;
        }
    }
}
