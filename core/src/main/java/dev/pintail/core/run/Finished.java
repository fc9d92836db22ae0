package dev.pintail.core.run;

import java.util.OptionalLong;

/**
 * A statement that has run.
 *
 * @param sql as typed, so it may hold a password
 * @param rows those fetched of a result, or those that a statement without one changed
 */
public record Finished(String sql, Outcome outcome, OptionalLong rows, long nanos) {
    public enum Outcome {
        RESULT,
        /** It succeeded and has no result set. */
        DONE,
        FAILED,
        CANCELLED
    }
}
