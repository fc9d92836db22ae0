package dev.pintail.ide.chart;

import dev.pintail.ide.results.Numerals;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** A range that is never empty, with labelled places in it. */
public record Axis(double low, double high, List<Tick> ticks) {
    public record Tick(double at, String label) {}

    private static final String SUFFIXES = " kMBT";
    /** The share of their size below which doubles are too close to put ticks between them. */
    private static final double RESOLUTION = 1e-12;

    /** Exactly this range, unless it is a single value, with at most about that many round ticks. */
    public static Axis within(double low, double high, Scale scale, int most, Numerals numerals) {
        double slack = slack(low, high, scale);
        double from = finite(low - slack);
        double to = finite(high + slack);
        return new Axis(
                from,
                to,
                scale.isTime()
                        ? TimeTicks.between(from, to, scale, most)
                        : ticks(from, to, step(from, to, scale, most), RoundingMode.CEILING, scale, numerals));
    }

    /** A range of numbers that is widened to begin and end at ticks. */
    static Axis around(double low, double high, Scale scale, int most, Numerals numerals) {
        double slack = slack(low, high, scale);
        double from = finite(low - slack);
        double to = finite(high + slack);
        List<Tick> ticks = ticks(from, to, step(from, to, scale, most), RoundingMode.FLOOR, scale, numerals);
        Axis wider = new Axis(ticks.get(0).at(), ticks.get(ticks.size() - 1).at(), ticks);
        return Double.isFinite(wider.low) && Double.isFinite(wider.high)
                ? wider
                : within(low, high, scale, most, numerals);
    }

    private static double finite(double number) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, number));
    }

    private static double slack(double low, double high, Scale scale) {
        if (scale.isTime()) {
            return high - low >= 1 ? 0 : scale == Scale.DATE ? TimeTicks.DAY : 1;
        }
        double least = Math.max(Math.abs(low) * RESOLUTION, 1e-300);
        return high - low >= least ? 0 : Math.max(least, scale == Scale.REAL && low != 0 ? Math.abs(low) / 10 : 1);
    }

    /** The smallest of 1, 2 or 5 times a power of ten that cuts the range into no more than that many pieces. */
    public static BigDecimal step(double low, double high, Scale scale, int most) {
        double rough = (high / 2 - low / 2) / Math.max(2, most) * 2;
        rough = Math.max(rough, Math.max(Math.abs(low) * RESOLUTION / 100, scale == Scale.REAL ? 1e-305 : 1));
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(rough)));
        for (int factor : new int[] {1, 2, 5}) {
            if (power.doubleValue() * factor >= rough * (1 - 1e-9)) {
                return power.multiply(BigDecimal.valueOf(factor));
            }
        }
        return power.scaleByPowerOfTen(1);
    }

    /** {@code start} rounds the first tick, and the last is rounded the other way. */
    private static List<Tick> ticks(
            double low, double high, BigDecimal step, RoundingMode start, Scale scale, Numerals numerals) {
        RoundingMode end = start == RoundingMode.FLOOR ? RoundingMode.CEILING : RoundingMode.FLOOR;
        BigDecimal last = BigDecimal.valueOf(high).divide(step, 0, end).multiply(step);
        double size = Math.max(Math.abs(low), Math.abs(high));
        List<Tick> ticks = new ArrayList<>();
        for (BigDecimal at = BigDecimal.valueOf(low).divide(step, 0, start).multiply(step);
                at.compareTo(last) <= 0;
                at = at.add(step)) {
            ticks.add(new Tick(
                    at.doubleValue(), scale == Scale.LABEL ? at.toPlainString() : label(at, step, size, numerals)));
        }
        return ticks;
    }

    private static String label(BigDecimal at, BigDecimal step, double size, Numerals numerals) {
        int thousands = size < 10_000 ? 0 : (int) Math.log10(size) / 3;
        if (at.signum() == 0) {
            return "0";
        } else if (thousands >= SUFFIXES.length() || size < 1e-4) {
            BigDecimal bare = at.stripTrailingZeros();
            int exponent = bare.precision() - bare.scale() - 1;
            return numerals.spell(bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent);
        } else if (thousands > 0 && step.doubleValue() * 100 >= Math.pow(1000, thousands)) {
            return numerals.spell(
                            at.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString())
                    + SUFFIXES.charAt(thousands);
        }
        return numerals.spell(at.toPlainString());
    }

    /** From 0 at the low end to 1 at the high end. */
    double fraction(double value) {
        return Math.max(0, Math.min(1, (value / 2 - low / 2) / (high / 2 - low / 2)));
    }

    /** The axis as a rule of that many cells after a corner, and under it the labels that have room. */
    public List<Line> ruler(int indent, int cells) {
        StringBuilder rule = new StringBuilder("─".repeat(cells));
        StringBuilder labels = new StringBuilder();
        int used = 0;
        for (Tick tick : ticks) {
            int cell = Math.min(cells - 1, (int) (fraction(tick.at()) * cells));
            int width = Glyphs.width(tick.label());
            int start = Math.max(0, indent + 1 + Math.min(cell - width / 2, cells - width));
            if (used == 0 || start > used + 1) {
                rule.setCharAt(cell, '┬');
                labels.append(" ".repeat(start - used)).append(tick.label());
                used = start + width;
            }
        }
        return List.of(Line.of(" ".repeat(indent) + "╰" + rule, Role.FAINT), Line.of(labels.toString(), Role.MUTED));
    }
}
