package dev.pintail.core.state;

import java.time.Instant;
import java.util.OptionalLong;

/**
 * A statement that has run.
 *
 * @param rows those of its result, or those that it changed
 */
public record HistoryEntry(Instant time, String sql, Outcome outcome, OptionalLong rows, long nanos) {
    public enum Outcome {
        RESULT,
        /** It succeeded and has no result set. */
        DONE,
        FAILED,
        CANCELLED
    }
}
