package dev.pintail.duckdb;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.PlanStep;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the JSON of {@code EXPLAIN}. DuckDB states no costs, so a step's cost is the rows that it takes and gives. */
final class DuckDbPlans {
    private static final String ESTIMATE = "Estimated Cardinality";
    private static final Set<String> MEASURING = Set.of("RESULT_COLLECTOR", "EXECUTE", "EXPLAIN_ANALYZE");
    private static final Set<String> SAID_LAST = Set.of("Projections", "Type", "Join Type");
    private static final Set<String> PAIRING = Set.of("CROSS_PRODUCT", "NESTED_LOOP_JOIN", "BLOCKWISE_NL_JOIN");
    /** Up to this many pairs of rows are not worth a warning. */
    private static final double FEW_PAIRS = 100_000;

    private DuckDbPlans() {}

    static List<PlanStep> parse(String json) throws DatabaseException {
        try {
            JsonNode root = new ObjectMapper().readTree(json);
            return steps(root.isArray() ? root : root.path("operator"));
        } catch (JsonProcessingException e) {
            throw new DatabaseException(
                    DatabaseException.Kind.QUERY, "cannot read the plan: " + e.getOriginalMessage());
        }
    }

    private static List<PlanStep> steps(JsonNode nodes) {
        List<PlanStep> steps = new ArrayList<>();
        for (JsonNode node : nodes) {
            List<PlanStep> inputs = steps(node.path("children"));
            if (MEASURING.contains(node.path("type").asText())) {
                steps.addAll(inputs);
            } else {
                steps.add(step(node, inputs));
            }
        }
        return steps;
    }

    private static PlanStep step(JsonNode node, List<PlanStep> inputs) {
        String operator = node.path(node.has("name") ? "name" : "type").asText().strip();
        JsonNode facts = node.path("extra_info");
        String table = facts.path("Table").asText();
        String name = operator + (table.isEmpty() ? "" : " on " + table.substring(table.lastIndexOf('.') + 1));
        long estimate = facts.path(ESTIMATE).asLong(-1);
        double taken = 0;
        double pairs = 1;
        for (PlanStep input : inputs) {
            taken += size(input);
            pairs *= size(input);
        }
        boolean pairing = PAIRING.contains(operator);
        PlanStep step = PlanStep.of(name, details(facts), inputs)
                .withEstimatedRows(estimate)
                .withCost(operator.equals("PROJECTION") ? 0 : (pairing ? pairs : taken) + Math.max(0, estimate))
                .withWarning(pairing && pairs > FEW_PAIRS ? "pairs every row with every other" : "");
        if (!node.has("timing")) {
            return step;
        }
        return step.withMeasure(
                node.path("intermediate_rows").asLong(),
                Duration.ofNanos(Math.round(node.path("timing").asDouble() * 1e9)));
    }

    /** The rows that a step gives, as well as they are known. */
    private static double size(PlanStep step) {
        long rows = step.rows().orElse(step.estimatedRows().orElse(-1));
        return rows >= 0
                ? (double) rows
                : step.inputs().stream().mapToDouble(DuckDbPlans::size).max().orElse(0);
    }

    private static List<String> details(JsonNode facts) {
        List<String> first = new ArrayList<>();
        List<String> last = new ArrayList<>();
        for (Map.Entry<String, JsonNode> fact : facts.properties()) {
            List<String> parts = new ArrayList<>();
            fact.getValue().forEach(part -> parts.add(part.asText()));
            String text = fact.getValue().isArray()
                    ? String.join(", ", parts)
                    : fact.getValue().asText();
            if (!text.isEmpty() && !fact.getKey().equals(ESTIMATE)) {
                boolean routine =
                        SAID_LAST.contains(fact.getKey()) || fact.getKey().equals("Table");
                (routine ? last : first).add(fact.getKey() + ": " + text);
            }
        }
        first.addAll(last);
        return first;
    }
}
