package dev.pintail.postgres.run;

import dev.pintail.postgres.read.Form;
import dev.pintail.postgres.read.Rows;
import dev.pintail.postgres.types.PgType;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** The rows of one statement that runs once for each row of parameters. */
public final class Repetition implements Rows {
    /** Gives the next run's parameters, or null after the last. */
    @FunctionalInterface
    public interface Source {
        @Nullable
        List<@Nullable String> next() throws AdbcException;
    }

    private final Session session;
    private final Request request;
    private final Source source;
    private Execution current;

    public Repetition(Session session, Request request, Execution first, Source source) {
        this.session = session;
        this.request = request;
        this.source = source;
        current = first;
    }

    @Override
    public Step advance(long deadline) throws AdbcException {
        Step step = current.advance(deadline);
        while (step == Step.END) {
            List<@Nullable String> values = source.next();
            if (values == null) {
                break;
            }
            List<PgType> types = typesOf(current);
            current = Execution.start(session, request.withValues(values));
            if (!typesOf(current).equals(types)) {
                throw AdbcException.invalidState("the statement's columns changed between two rows of parameters");
            }
            step = current.advance(deadline);
        }
        return step;
    }

    private static List<PgType> typesOf(Execution execution) {
        return execution.forms().stream().map(Form::type).toList();
    }

    @Override
    public byte[] buffer() {
        return current.buffer();
    }

    @Override
    public int start() {
        return current.start();
    }

    @Override
    public int end() {
        return current.end();
    }

    @Override
    public void close(boolean failed) throws AdbcException {
        current.close(failed);
    }
}
