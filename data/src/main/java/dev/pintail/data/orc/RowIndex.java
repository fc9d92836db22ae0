package dev.pintail.data.orc;

import dev.pintail.data.text.Utf8Buffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a column holds in each group of a stripe's rows, by which a reader skips groups. Only integers, dates and text
 * have a minimum and a maximum: readers differ on how they compare the rest.
 */
final class RowIndex {
    /** A group with a longer text has no minimum or maximum. */
    private static final int LONGEST_TEXT = 1024;

    private final OrcType type;
    private final @Nullable BloomFilter filter;
    private final List<Message> groups = new ArrayList<>();
    private final Message filters = new Message();
    private long values;
    private boolean nulls;
    private long least = Long.MAX_VALUE;
    private long greatest = Long.MIN_VALUE;
    private byte @Nullable [] first;
    private byte @Nullable [] last;
    private boolean longText;

    RowIndex(OrcType type, @Nullable BloomFilter filter) {
        this.type = type;
        this.filter = filter;
    }

    /** Whether values of the type are to be shown to an index. */
    static boolean compares(OrcType type) {
        return switch (type) {
            case BYTE, SHORT, INT, LONG, DATE, STRING -> true;
            default -> false;
        };
    }

    void count(boolean valid) {
        values += valid ? 1 : 0;
        nulls |= !valid;
    }

    void see(long number) {
        least = Math.min(least, number);
        greatest = Math.max(greatest, number);
        if (filter != null) {
            filter.add(number);
        }
    }

    void see(byte[] text, int length) {
        if (filter != null) {
            filter.add(text, length);
        }
        longText |= length > LONGEST_TEXT;
        if (!longText && (first == null || Arrays.compareUnsigned(text, 0, length, first, 0, first.length) < 0)) {
            first = Arrays.copyOf(text, length);
        }
        if (!longText && (last == null || Arrays.compareUnsigned(text, 0, length, last, 0, last.length) > 0)) {
            last = Arrays.copyOf(text, length);
        }
    }

    void endGroup() {
        Message statistics = new Message().number(1, values);
        if (least <= greatest) {
            statistics.message(
                    type == OrcType.DATE ? 7 : 2, new Message().signed(1, least).signed(2, greatest));
        } else if (first != null && last != null && !longText) {
            statistics.message(4, new Message().sized(1, first, first.length).sized(2, last, last.length));
        }
        groups.add(statistics.number(10, nulls ? 1 : 0));
        if (filter != null) {
            filters.message(1, filter.finish());
        }
        values = 0;
        nulls = false;
        least = Long.MAX_VALUE;
        greatest = Long.MIN_VALUE;
        first = null;
        last = null;
        longText = false;
    }

    /** The stripe's RowIndex message, given where each group begins in the column's streams. */
    Message entries(List<List<Integer>> positions) {
        Message entries = new Message();
        for (int group = 0; group < groups.size(); group++) {
            entries.message(1, new Message().packed(1, positions.get(group)).message(2, groups.get(group)));
        }
        return entries;
    }

    /** The stripe's BloomFilterIndex message; empty without a filter. */
    Utf8Buffer filters() {
        return filters.bytes;
    }

    void clear() {
        groups.clear();
        filters.bytes.truncate(0);
    }
}
