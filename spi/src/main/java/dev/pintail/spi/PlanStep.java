package dev.pintail.spi;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** One step of a {@linkplain Connection#plan query plan}, with the steps that feed it. Immutable. */
public final class PlanStep {
    private final String name;
    private final List<String> details;
    private final List<PlanStep> inputs;
    private long estimatedRows = -1;
    private long rows = -1;
    private Duration time = Duration.ZERO;
    private double cost;
    private String warning = "";

    private PlanStep(String name, List<String> details, List<PlanStep> inputs) {
        this.name = name;
        this.details = List.copyOf(details);
        this.inputs = List.copyOf(inputs);
    }

    /**
     * Describes a step.
     *
     * @param name what it does, such as {@code Seq Scan on ducks}
     * @param details a line for each fact, the most telling first, such as {@code Filter: mass > 1}
     */
    public static PlanStep of(String name, List<String> details, List<PlanStep> inputs) {
        return new PlanStep(name, details, inputs);
    }

    private PlanStep copy() {
        PlanStep copy = new PlanStep(name, details, inputs);
        copy.estimatedRows = estimatedRows;
        copy.rows = rows;
        copy.time = time;
        copy.cost = cost;
        copy.warning = warning;
        return copy;
    }

    /** This step, expected to give that many rows. A negative number is no estimate. */
    public PlanStep withEstimatedRows(long count) {
        PlanStep copy = copy();
        copy.estimatedRows = count;
        return copy;
    }

    /** This step with the work expected of it alone, without its inputs, in any unit that the whole plan shares. */
    public PlanStep withCost(double ownCost) {
        PlanStep copy = copy();
        copy.cost = Double.isFinite(ownCost) ? Math.max(0, ownCost) : 0;
        return copy;
    }

    /** This step as it ran: the rows that it gave, and the time that it took without its inputs. */
    public PlanStep withMeasure(long count, Duration ownTime) {
        PlanStep copy = copy();
        copy.rows = Math.max(0, count);
        copy.time = ownTime.isNegative() ? Duration.ZERO : ownTime;
        return copy;
    }

    /** This step, marked as costly for a reason of a few words, such as {@code sorts on disk}. Empty text is none. */
    public PlanStep withWarning(String reason) {
        PlanStep copy = copy();
        copy.warning = reason;
        return copy;
    }

    /** What the step does, such as {@code Seq Scan on ducks}. */
    public String name() {
        return name;
    }

    /** A line for each fact, the most telling first. */
    public List<String> details() {
        return details;
    }

    /** The steps that feed this one. */
    public List<PlanStep> inputs() {
        return inputs;
    }

    /** How many rows the database expects of the step, if it says. */
    public OptionalLong estimatedRows() {
        return estimatedRows < 0 ? OptionalLong.empty() : OptionalLong.of(estimatedRows);
    }

    /** The work expected of this step alone, in the unit of its plan. Zero if the database does not say. */
    public double cost() {
        return cost;
    }

    /** How many rows the step gave. Absent unless it was measured. */
    public OptionalLong rows() {
        return rows < 0 ? OptionalLong.empty() : OptionalLong.of(rows);
    }

    /** The time that the step took without its inputs. Zero unless it was measured. */
    public Duration time() {
        return time;
    }

    /** Why the step is marked as costly, if it is. */
    public Optional<String> warning() {
        return warning.isEmpty() ? Optional.empty() : Optional.of(warning);
    }

    @Override
    public String toString() {
        return inputs.isEmpty() ? name : name + inputs;
    }
}
