package dev.pintail.postgres;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.PlanStep;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Reads the JSON of {@code EXPLAIN}, whose figures include a step's inputs and are averages over its loops. */
final class PostgresPlans {
    private static final List<String> FACTS = List.of(
            "Index Cond",
            "Hash Cond",
            "Merge Cond",
            "Recheck Cond",
            "Join Filter",
            "Filter",
            "One-Time Filter",
            "Sort Key",
            "Group Key",
            "Cache Key",
            "Subplan Name",
            "Rows Removed by Filter",
            "Rows Removed by Join Filter",
            "Sort Method",
            "Workers Planned",
            "Workers Launched",
            "Actual Loops",
            "Shared Hit Blocks",
            "Shared Read Blocks",
            "Total Cost");

    private PostgresPlans() {}

    static List<PlanStep> parse(String json) throws DatabaseException {
        List<PlanStep> steps = new ArrayList<>();
        try {
            for (JsonNode statement : new ObjectMapper().readTree(json)) {
                if (statement.has("Plan")) {
                    steps.add(step(statement.path("Plan"), 1));
                }
            }
        } catch (JsonProcessingException e) {
            throw new DatabaseException(
                    DatabaseException.Kind.QUERY, "cannot read the plan: " + e.getOriginalMessage());
        }
        return steps;
    }

    /** The step's loops are shared among that many processes, which run side by side. */
    private static PlanStep step(JsonNode node, int processes) {
        int below = node.has("Workers Launched") ? node.path("Workers Launched").asInt() + 1 : processes;
        double cost = node.path("Total Cost").asDouble();
        double millis = millis(node, processes);
        List<PlanStep> inputs = new ArrayList<>();
        for (JsonNode input : node.path("Plans")) {
            inputs.add(step(input, below));
            cost -= input.path("Total Cost").asDouble();
            millis -= millis(input, below);
        }
        double loops = node.path("Actual Loops").asDouble(1);
        PlanStep step = PlanStep.of(name(node), details(node), inputs)
                .withEstimatedRows(Math.round(node.path("Plan Rows").asDouble() * loops))
                .withCost(cost)
                .withWarning(warning(node));
        if (!node.has("Actual Loops")) {
            return step;
        }
        return step.withMeasure(
                Math.round(node.path("Actual Rows").asDouble() * loops), Duration.ofNanos(Math.round(millis * 1e6)));
    }

    private static double millis(JsonNode node, int processes) {
        double loops = node.path("Actual Loops").asDouble();
        return node.path("Actual Total Time").asDouble() * loops / Math.max(1, Math.min(processes, loops));
    }

    private static String name(JsonNode node) {
        String type = node.path("Node Type").asText();
        String join = node.path("Join Type").asText("Inner");
        StringBuilder name = new StringBuilder(node.path("Parallel Aware").asBoolean() ? "Parallel " : "");
        name.append(type.equals("ModifyTable") ? node.path("Operation").asText(type) : type);
        name.append(join.equals("Inner") ? "" : " (" + join + ")");
        if (node.has("Index Name")) {
            name.append(" using ").append(node.path("Index Name").asText());
        }
        for (String source : List.of("Relation Name", "CTE Name", "Function Name")) {
            if (node.has(source)) {
                String relation = node.path(source).asText();
                String alias = node.path("Alias").asText(relation);
                name.append(" on ").append(relation).append(alias.equals(relation) ? "" : " " + alias);
            }
        }
        return name.toString();
    }

    private static List<String> details(JsonNode node) {
        List<String> details = new ArrayList<>();
        for (String fact : FACTS) {
            JsonNode value = node.path(fact);
            List<String> parts = new ArrayList<>();
            value.forEach(part -> parts.add(part.asText()));
            String text = value.isArray() ? String.join(", ", parts) : value.asText();
            if (!text.isEmpty() && !text.equals(fact.equals("Actual Loops") ? "1" : "0")) {
                details.add(fact + ": " + text);
            }
        }
        return details;
    }

    private static String warning(JsonNode node) {
        if (node.path("Sort Space Type").asText().equals("Disk")) {
            return "sorts on disk";
        }
        boolean spills = node.path("Hash Batches").asInt() > 1
                || node.path("HashAgg Batches").asInt() > 1;
        return spills ? "hashes on disk" : "";
    }
}
