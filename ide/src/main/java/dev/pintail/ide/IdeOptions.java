package dev.pintail.ide;

import dev.pintail.core.connect.ConnectionPlan;

/**
 * What the IDE opens.
 *
 * @param initialSql the editor's text at the start; it is not run
 * @param limit the most rows fetched of each result, or -1 for all
 */
public record IdeOptions(ConnectionPlan plan, String initialSql, long limit) {}
