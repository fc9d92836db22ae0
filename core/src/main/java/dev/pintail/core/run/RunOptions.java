package dev.pintail.core.run;

import dev.pintail.data.RowStream;
import java.util.Map;

/**
 * How statements run.
 *
 * @param limit the most rows fetched of each result, or {@link RowStream#NO_LIMIT}
 * @param parameters the values bound to {@code :name}
 */
public record RunOptions(long limit, boolean continueOnError, Map<String, String> parameters) {
    public RunOptions {
        parameters = Map.copyOf(parameters);
    }

    /** Stops at the first error and binds nothing. */
    public static RunOptions limited(long limit) {
        return new RunOptions(limit, false, Map.of());
    }
}
