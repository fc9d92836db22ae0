package dev.pintail.data.orc;

import dev.pintail.data.text.Utf8Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A stripe's texts as a dictionary, kept beside their direct form until it is known which is to be written. */
final class TextDictionary {
    /** About what an entry takes on the heap beside its text. */
    private static final int ENTRY_BYTES = 128;

    private final Map<ByteBuffer, Integer> ids = new HashMap<>();

    /** The number of values before each group of rows. */
    private final List<Integer> marks = new ArrayList<>();

    private int[] values = new int[64];
    private int count;
    private long textBytes;

    void add(byte[] text, int length) {
        Integer id = ids.get(ByteBuffer.wrap(text, 0, length));
        if (id == null) {
            id = ids.size();
            ids.put(ByteBuffer.wrap(Arrays.copyOf(text, length)), id);
            textBytes += length;
        }
        values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
        values[count++] = id;
    }

    void mark() {
        marks.add(count);
    }

    int size() {
        return ids.size();
    }

    /** Whether it has values, of which at most this share are distinct. */
    boolean isWithin(double share) {
        return count > 0 && ids.size() <= share * count;
    }

    long bytes() {
        return textBytes + (long) ENTRY_BYTES * ids.size() + (long) Integer.BYTES * count;
    }

    /** Adds the entries in order, as the format asks, and for each value the place of its entry. */
    void write(Utf8Buffer entries, Runs lengths, Runs places) {
        List<Map.Entry<ByteBuffer, Integer>> sorted = new ArrayList<>(ids.entrySet());
        sorted.sort(Comparator.comparing(entry -> text(entry.getKey()), Arrays::compareUnsigned));
        int[] placeOf = new int[sorted.size()];
        for (int place = 0; place < placeOf.length; place++) {
            byte[] text = text(sorted.get(place).getKey());
            entries.append(text);
            lengths.add(text.length);
            placeOf[sorted.get(place).getValue()] = place;
        }
        int mark = 0;
        for (int value = 0; value <= count; value++) {
            for (; mark < marks.size() && marks.get(mark) == value; mark++) {
                places.mark();
            }
            if (value < count) {
                places.add(placeOf[values[value]]);
            }
        }
    }

    @SuppressWarnings("ByteBufferBackingArray") // Each key wraps a whole array.
    private static byte[] text(ByteBuffer key) {
        return key.array();
    }

    void clear() {
        ids.clear();
        marks.clear();
        count = 0;
        textBytes = 0;
    }
}
