package dev.pintail.ide.chart;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Round places on an axis of dates or times, which count in seconds. */
public final class TimeTicks {
    static final long DAY = 86_400;
    private static final long MINUTE = 60;
    private static final long HOUR = 3_600;
    private static final double MONTH = 30.44 * DAY;
    private static final long[] STEPS = {
        1,
        2,
        5,
        15,
        30,
        MINUTE,
        2 * MINUTE,
        5 * MINUTE,
        15 * MINUTE,
        30 * MINUTE,
        HOUR,
        3 * HOUR,
        6 * HOUR,
        12 * HOUR,
        DAY,
        2 * DAY,
        7 * DAY,
        14 * DAY
    };

    private TimeTicks() {}

    /** The seconds of the shortest round span, up to a fortnight and then in days, that is at least {@code rough}. */
    public static long step(double rough, Scale scale) {
        for (long step : STEPS) {
            if (step >= rough && (scale != Scale.DATE || step >= DAY)) {
                return step;
            }
        }
        return (long) Math.ceil(rough / DAY) * DAY;
    }

    static List<Axis.Tick> between(double low, double high, Scale scale, int most) {
        double rough = (high - low) / Math.max(2, most);
        long step = step(rough, scale);
        if (step > STEPS[STEPS.length - 1]) {
            return byMonths(low, high, rough / MONTH);
        }
        List<Axis.Tick> ticks = new ArrayList<>();
        for (long at = (long) Math.ceil(low / step) * step; at <= high; at += step) {
            LocalDateTime moment = moment(at);
            String date = moment.toLocalDate().toString();
            String time = scale == Scale.TIME && at == DAY
                    ? "24:00"
                    : DateTimeFormatter.ofPattern(step < MINUTE ? "HH:mm:ss" : "HH:mm", Locale.ROOT)
                            .format(moment);
            boolean dated = scale != Scale.TIME;
            String label = dated && at % DAY == 0 ? date : dated && ticks.isEmpty() ? date + " " + time : time;
            ticks.add(new Axis.Tick((double) at, label));
        }
        return ticks;
    }

    private static List<Axis.Tick> byMonths(double low, double high, double rough) {
        long months = rough <= 1
                ? 1
                : rough <= 3
                        ? 3
                        : rough <= 6
                                ? 6
                                : 12 * Axis.step(0, rough, Scale.WHOLE, 12).longValue();
        LocalDate first = moment((long) low).toLocalDate();
        long month = Math.floorDiv(first.getYear() * 12L + first.getMonthValue() - 1, months) * months;
        List<Axis.Tick> ticks = new ArrayList<>();
        for (LocalDate day = LocalDate.of(0, 1, 1).plusMonths(month);
                day.toEpochDay() * DAY <= high;
                day = day.plusMonths(months)) {
            if (day.toEpochDay() * DAY >= low) {
                String year = day.getYear() > 0 ? Integer.toString(day.getYear()) : (1 - day.getYear()) + " BC";
                String label = months >= 12
                        ? year
                        : day.getMonth().name().charAt(0)
                                + day.getMonth().name().substring(1, 3).toLowerCase(Locale.ROOT) + " " + year;
                ticks.add(new Axis.Tick((double) (day.toEpochDay() * DAY), label));
            }
        }
        return ticks;
    }

    private static LocalDateTime moment(long seconds) {
        return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    }
}
