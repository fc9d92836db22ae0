package dev.pintail.core.run;

import dev.pintail.data.RowStream;
import java.util.Map;
import java.util.Set;

/**
 * How statements run.
 *
 * @param limit the most rows fetched of each result, or {@link RowStream#NO_LIMIT}
 * @param parameters the values bound to {@code :name}
 * @param nulls the names that stand for null
 * @param textOnly whether the results will only be printed, and never stored with their types
 */
public record RunOptions(
        long limit, boolean continueOnError, Map<String, String> parameters, Set<String> nulls, boolean textOnly) {
    public RunOptions {
        parameters = Map.copyOf(parameters);
        nulls = Set.copyOf(nulls);
    }

    public RunOptions(long limit, boolean continueOnError, Map<String, String> parameters) {
        this(limit, continueOnError, parameters, Set.of(), false);
    }

    public RunOptions withTextOnly(boolean value) {
        return new RunOptions(limit, continueOnError, parameters, nulls, value);
    }

    /** Stops at the first error and binds nothing. */
    public static RunOptions limited(long limit) {
        return new RunOptions(limit, false, Map.of());
    }
}
