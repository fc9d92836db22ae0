package dev.pintail.postgres.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement to run.
 *
 * @param types each parameter's OID, or 0 to leave it to the server
 * @param values each parameter's text
 * @param rowLimit the most rows that will be read
 * @param mayCopy whether a query may be wrapped in COPY
 */
public record Request(Wording wording, int[] types, List<@Nullable String> values, long rowLimit, boolean mayCopy) {
    public Request withValues(List<@Nullable String> next) {
        return new Request(wording, types, next, rowLimit, mayCopy);
    }
}
