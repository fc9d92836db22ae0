package dev.pintail.data.text;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;

/** A time zone's offset from UTC over time. */
final class ZoneOffsets {
    static final ZoneOffsets UTC = of("UTC");

    private final ZoneRules rules;

    private ZoneOffsets(ZoneRules rules) {
        this.rules = rules;
    }

    static ZoneOffsets of(String name) {
        try {
            return new ZoneOffsets(ZoneId.of(name.equals("Etc/UTC") ? "UTC" : name, ZoneId.SHORT_IDS)
                    .getRules());
        } catch (DateTimeException e) {
            throw new UnprintableValueException("its time zone, " + name + ", is unknown");
        }
    }

    /** Seconds east of Greenwich. */
    int at(long epochSecond) {
        return rules.getOffset(Instant.ofEpochSecond(epochSecond)).getTotalSeconds();
    }
}
