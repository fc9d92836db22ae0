package dev.pintail.data.text;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A time zone's offset from UTC over time. The rules of a named zone are the embedded DuckDB's, since those of the JDK
 * can be older or newer; they are fetched 68 years at a time and kept. Any thread may use an instance.
 */
final class ZoneOffsets {
    static final ZoneOffsets UTC = new ZoneOffsets(null, 0);

    private static final Map<String, ZoneOffsets> NAMED = new ConcurrentHashMap<>();
    /** In 1833, before any zone's first change. */
    private static final long HISTORY_START = -(1L << 32);
    /** In 2106, after which every zone repeats with the calendar. */
    private static final long HISTORY_END = 1L << 32;

    private static final long CALENDAR_CYCLE = (long) TemporalText.DAYS_PER_400_YEARS * TemporalText.SECONDS_PER_DAY;
    private static final int SPANS = (int) ((HISTORY_END + CALENDAR_CYCLE - HISTORY_START) / ZoneSpan.SECONDS) + 1;

    /** Absent for a fixed offset. */
    private final @Nullable String name;

    private final int fixedOffset;
    private final AtomicReferenceArray<@Nullable ZoneSpan> spans = new AtomicReferenceArray<>(SPANS);

    private ZoneOffsets(@Nullable String name, int fixedOffset) {
        this.name = name;
        this.fixedOffset = fixedOffset;
    }

    /** Takes a zone's name or an offset such as {@code +05:30}. */
    static ZoneOffsets of(String name) {
        if (name.equalsIgnoreCase("UTC") || name.equals("Etc/UTC") || name.equals("GMT") || name.equals("Z")) {
            return UTC;
        }
        if (name.startsWith("+") || name.startsWith("-")) {
            try {
                return new ZoneOffsets(null, ZoneOffset.of(name).getTotalSeconds());
            } catch (DateTimeException e) {
                throw new UnprintableValueException("its time zone, " + name + ", is not a valid offset");
            }
        }
        return NAMED.computeIfAbsent(name, key -> new ZoneOffsets(key, 0));
    }

    /** Seconds east of Greenwich. */
    int at(long epochSecond) {
        if (name == null) {
            return fixedOffset;
        }
        long second = epochSecond < HISTORY_END
                ? Math.max(HISTORY_START, epochSecond)
                : HISTORY_END + (epochSecond - HISTORY_END) % CALENDAR_CYCLE;
        int index = (int) ((second - HISTORY_START) / ZoneSpan.SECONDS);
        ZoneSpan span = spans.get(index);
        return (span != null ? span : fetch(name, index)).offsetAt(second);
    }

    private synchronized ZoneSpan fetch(String zone, int index) {
        ZoneSpan span = spans.get(index);
        if (span == null) {
            span = ZoneSpan.fetch(zone, HISTORY_START + index * ZoneSpan.SECONDS);
            spans.set(index, span);
        }
        return span;
    }
}
