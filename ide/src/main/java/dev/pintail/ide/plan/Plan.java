package dev.pintail.ide.plan;

import dev.pintail.data.text.Quantities;
import dev.pintail.spi.PlanStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A plan's steps from top to bottom, each below the step that it feeds.
 *
 * @param measured whether the statement ran, so that shares are of its time and not of the database's estimate
 * @param nanos the time of all steps together
 */
record Plan(List<Row> rows, boolean measured, long nanos) {
    /** A step with at least this share of the work is costly. */
    private static final double COSTLY = 0.25;

    /** An estimate is worth a remark if it is off by this factor, and by {@link #FEW_ROWS} or more. */
    private static final long FAR_OFF = 10;

    private static final long FEW_ROWS = 1_000;

    /**
     * One step in its place.
     *
     * @param branches the lines of the tree before its name
     * @param share of the whole plan's work, from 0 to 1, or negative if the database gives no figures
     * @param reasons why it is costly; empty if it is not
     */
    record Row(PlanStep step, String branches, double share, List<String> reasons) {
        boolean costly() {
            return !reasons.isEmpty();
        }

        /** The rows that it gave, or after a tilde those expected; empty if neither is known. */
        String rows() {
            if (step.rows().isPresent()) {
                return Quantities.grouped(step.rows().getAsLong());
            }
            return step.estimatedRows().isPresent()
                    ? "~" + Quantities.grouped(step.estimatedRows().getAsLong())
                    : "";
        }

        String time() {
            return step.rows().isPresent() ? spell(step.time().toNanos()) : "";
        }

        /** Says that the database expected a very different number of rows, if it did. */
        Optional<String> surprise() {
            long real = step.rows().orElse(-1);
            long expected = step.estimatedRows().orElse(-1);
            boolean far = Math.min(real, expected) >= 0
                    && Math.abs(real - expected) >= FEW_ROWS
                    && Math.max(real, expected) / FAR_OFF >= Math.min(real, expected);
            return far
                    ? Optional.of(
                            "expected " + Quantities.count(expected, "row") + " and gave " + Quantities.grouped(real))
                    : Optional.empty();
        }
    }

    static Plan of(List<PlanStep> last, boolean measured) {
        List<Row> bare = new ArrayList<>();
        for (PlanStep step : last) {
            flatten(step, "", "", bare);
        }
        double total =
                bare.stream().mapToDouble(row -> work(row.step, measured)).sum();
        List<Row> rows = new ArrayList<>();
        for (Row row : bare) {
            double share = total > 0 ? work(row.step, measured) / total : -1;
            List<String> reasons = new ArrayList<>();
            if (share >= COSTLY && bare.size() > 1) {
                reasons.add(percent(share) + (measured ? " of the time" : " of the estimated work"));
            }
            row.step.warning().ifPresent(reasons::add);
            rows.add(new Row(row.step, row.branches, share, reasons));
        }
        return new Plan(rows, measured, measured ? Math.round(total) : 0);
    }

    private static double work(PlanStep step, boolean measured) {
        return measured ? (double) step.time().toNanos() : step.cost();
    }

    private static void flatten(PlanStep step, String branches, String below, List<Row> rows) {
        rows.add(new Row(step, branches, 0, List.of()));
        for (int i = 0; i < step.inputs().size(); i++) {
            boolean last = i == step.inputs().size() - 1;
            flatten(step.inputs().get(i), below + (last ? "└ " : "├ "), below + (last ? "  " : "│ "), rows);
        }
    }

    static String percent(double share) {
        return Math.round(share * 100) + "%";
    }

    /** Steps are often quicker than a millisecond. */
    static String spell(long nanos) {
        return nanos < 10_000_000 ? String.format(Locale.ROOT, "%.2f ms", nanos / 1e6) : Quantities.duration(nanos);
    }

    /** The place of the costly step with the greatest share, or else of the first step. */
    int costliest() {
        int worst = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).costly() && (!rows.get(worst).costly() || rows.get(i).share > rows.get(worst).share)) {
                worst = i;
            }
        }
        return worst;
    }

    /** The whole plan with every detail, to paste elsewhere. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (Row row : rows) {
            List<String> facts = new ArrayList<>();
            facts.add(row.rows().isEmpty() ? "" : "rows " + row.rows());
            facts.add(row.time());
            row.reasons.forEach(reason -> facts.add("▲ " + reason));
            facts.addAll(row.step.details());
            facts.removeIf(String::isEmpty);
            text.append(row.branches).append(row.step.name());
            text.append(facts.isEmpty() ? "" : "  [" + String.join("; ", facts).replace('\n', ' ') + "]")
                    .append('\n');
        }
        return text.toString();
    }
}
