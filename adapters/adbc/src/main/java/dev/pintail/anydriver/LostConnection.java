package dev.pintail.anydriver;

import dev.pintail.spi.DatabaseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a lost connection from a statement that failed. ADBC's status cannot, since drivers give IO for both. */
final class LostConnection {
    /** The standard's class, but for a breach of protocol, and PostgreSQL's last words as it ends a session. */
    private static final String STATES = "080..|08S01|57P01|57P02";

    /** What libpq says itself, which comes with no state. It may follow a copy of the statement. */
    private static final Pattern LIBPQ = Pattern.compile("(server closed the connection unexpectedly"
            + "|no connection to the server|could not (receive data from|send data to) server|SSL SYSCALL error).*");

    private LostConnection() {}

    /** The error as it is, or as one of the connection. */
    static DatabaseException recognize(DatabaseException error) {
        String state = error.sqlState().orElse("");
        Matcher libpq = LIBPQ.matcher(error.getMessage());
        if (state.isEmpty() && libpq.find()) {
            return error.withKind(DatabaseException.Kind.CONNECTION).withMessage(libpq.group());
        }
        return state.matches(STATES) ? error.withKind(DatabaseException.Kind.CONNECTION) : error;
    }
}
