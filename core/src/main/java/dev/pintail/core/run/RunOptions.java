package dev.pintail.core.run;

import dev.pintail.data.RowStream;
import java.util.Map;

/**
 * How statements run.
 *
 * @param limit the most rows fetched of each result, or {@link RowStream#NO_LIMIT}
 * @param parameters the values bound to {@code :name}
 * @param textOnly whether the results will only be printed, and never stored with their types
 */
public record RunOptions(long limit, boolean continueOnError, Map<String, String> parameters, boolean textOnly) {
    public RunOptions {
        parameters = Map.copyOf(parameters);
    }

    public RunOptions(long limit, boolean continueOnError, Map<String, String> parameters) {
        this(limit, continueOnError, parameters, false);
    }

    public RunOptions withTextOnly(boolean value) {
        return new RunOptions(limit, continueOnError, parameters, value);
    }

    /** Stops at the first error and binds nothing. */
    public static RunOptions limited(long limit) {
        return new RunOptions(limit, false, Map.of());
    }
}
