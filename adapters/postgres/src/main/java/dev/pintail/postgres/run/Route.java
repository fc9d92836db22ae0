package dev.pintail.postgres.run;

import dev.pintail.postgres.read.Form;
import dev.pintail.postgres.types.BinaryText;
import dev.pintail.postgres.wire.Backend;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.AdbcException;

/**
 * How a statement's rows are fetched, which decides how they can be given up.
 *
 * <p>A query that only reads runs in one go, which allows parallel plans, and is stopped by a cancel. Anything that may
 * write is fetched in portions and stopped by asking for no more, because a cancel would undo it.
 */
enum Route {
    /** Only reads, and the driver knows every column's binary form. */
    COPY,
    /** Only reads. */
    WHOLE,
    /** May write, and has rows. */
    PORTIONS,
    /** May write, and has no rows. */
    COMMAND;

    /** Volatile, yet with no effect to keep. */
    private static final String HARMLESS =
            "'random', 'random_normal', 'clock_timestamp', 'timeofday', 'gen_random_uuid'";

    /** Whether the statement has no effect that is worth keeping, as far as its text and the catalog tell. */
    static boolean onlyReads(Backend backend, Wording wording) throws AdbcException {
        if (!wording.onlyReads() || backend.inFailedTransaction()) {
            return false;
        }
        String names =
                wording.calledNames().stream().map(BinaryText::asElement).collect(Collectors.joining(",", "{", "}"));
        return wording.calledNames().isEmpty()
                || backend.ask(
                                "select from pg_catalog.pg_proc where proname = any($1::pg_catalog.name[])"
                                        + " and provolatile = 'v' and proname not in (" + HARMLESS + ") limit 1",
                                names)
                        .isEmpty();
    }

    static Route choose(
            Backend backend, Request request, boolean onlyReads, Description description, List<Form> forms) {
        if (!onlyReads) {
            return forms.isEmpty() ? COMMAND : PORTIONS;
        }
        boolean wraps = request.mayCopy()
                && !forms.isEmpty()
                && description.parameters().isEmpty()
                && forms.stream().allMatch(form -> form.type().isBinary())
                // Otherwise the lexer may be wrong about where the statement ends.
                && backend.parameter("standard_conforming_strings").equals("on");
        return wraps ? COPY : WHOLE;
    }

    boolean stopsByCancel() {
        return this == COPY || this == WHOLE;
    }
}
