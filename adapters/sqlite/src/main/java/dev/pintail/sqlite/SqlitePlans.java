package dev.pintail.sqlite;

import dev.pintail.spi.PlanStep;
import java.util.ArrayList;
import java.util.List;

/** Reads the rows of {@code EXPLAIN QUERY PLAN}. SQLite gives no figures, so a step is costly by what it does. */
final class SqlitePlans {
    private SqlitePlans() {}

    /** Each row has a step's id, its parent's id, an unused number and its words. */
    static List<PlanStep> parse(List<List<String>> rows) {
        return below("0", rows);
    }

    private static List<PlanStep> below(String parent, List<List<String>> rows) {
        List<PlanStep> steps = new ArrayList<>();
        for (List<String> row : rows) {
            if (row.get(1).equals(parent) && !row.get(0).equals(parent)) {
                steps.add(PlanStep.of(row.get(3), List.of(), below(row.get(0), rows))
                        .withWarning(warning(row.get(3))));
            }
        }
        return steps;
    }

    private static String warning(String step) {
        if (step.contains(" USING AUTOMATIC ")) {
            return "builds an index each time";
        } else if (step.startsWith("USE TEMP B-TREE")) {
            return "sorts without an index";
        } else if (step.startsWith("CORRELATED ")) {
            return "runs for each row";
        }
        boolean scans = step.startsWith("SCAN ")
                && !step.startsWith("SCAN (subquery")
                && !step.matches("SCAN (\\d+ )?CONSTANT ROWS?|SCAN \\d+-ROW VALUES CLAUSE")
                && !step.contains(" VIRTUAL TABLE ");
        return scans ? "reads every row" : "";
    }
}
