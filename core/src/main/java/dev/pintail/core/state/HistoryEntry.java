package dev.pintail.core.state;

import dev.pintail.core.run.Finished;
import java.time.Instant;
import java.util.OptionalLong;

/**
 * A statement that has run.
 *
 * @param rows those of its result, or those that it changed
 */
public record HistoryEntry(Instant time, String sql, Finished.Outcome outcome, OptionalLong rows, long nanos) {}
