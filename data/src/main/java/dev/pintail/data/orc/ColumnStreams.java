package dev.pintail.data.orc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The encoded values of one column in the stripe that is being filled, with their index. */
final class ColumnStreams {
    private static final int PRESENT = 0;
    private static final int DATA = 1;
    private static final int LENGTH = 2;
    private static final int DICTIONARY_DATA = 3;
    private static final int SECONDARY = 5;

    /** A stripe's streams by kind, in the order that the index lists them, and its ColumnEncoding message. */
    record Encoded(SortedMap<Integer, MarkedStream> streams, Message encoding) {}

    final Runs numbers;

    /** Lengths, a decimal's scales or a timestamp's nanoseconds. */
    final Runs extras;

    final MarkedStream raw = new MarkedStream();
    final @Nullable RowIndex index;

    private final OrcType type;
    private final Runs present = new Runs(Runs.Unit.BIT);
    private final @Nullable TextDictionary dictionary;
    private final double dictionaryShare;
    private final boolean filtered;
    private boolean nullsInStripe;
    private boolean nulls;
    private long values;

    ColumnStreams(OrcType type, OrcLayout layout, boolean filtered) {
        this.type = type;
        this.filtered = filtered;
        numbers = new Runs(
                type == OrcType.BOOLEAN ? Runs.Unit.BIT : type == OrcType.BYTE ? Runs.Unit.BYTE : Runs.Unit.SIGNED);
        extras = new Runs(type == OrcType.DECIMAL ? Runs.Unit.SIGNED : Runs.Unit.UNSIGNED);
        dictionaryShare = layout.dictionaryShare();
        dictionary = type == OrcType.STRING && dictionaryShare > 0 ? new TextDictionary() : null;
        BloomFilter filter = filtered ? new BloomFilter(layout.indexRows(), layout.falsePositives()) : null;
        index = layout.indexRows() > 0 ? new RowIndex(type, filter) : null;
    }

    /** Comes before each value, and stands for each null. */
    void addPresence(boolean valid) {
        present.add(valid ? 1 : 0);
        nullsInStripe |= !valid;
        values += valid ? 1 : 0;
        if (index != null) {
            index.count(valid);
        }
    }

    /** An integer or a date. */
    void addInteger(long value) {
        numbers.add(value);
        if (index != null) {
            index.see(value);
        }
    }

    /** A text or a blob. */
    void addBytes(byte[] value, int length) {
        extras.add(length);
        raw.bytes.append(value, 0, length);
        if (dictionary != null) {
            dictionary.add(value, length);
        }
        if (index != null && type == OrcType.STRING) {
            index.see(value, length);
        }
    }

    void beginGroup() {
        present.mark();
        numbers.mark();
        extras.mark();
        raw.mark(List.of());
        if (dictionary != null) {
            dictionary.mark();
        }
    }

    void endGroup() {
        Objects.requireNonNull(index).endGroup();
    }

    /** The memory that the stripe takes. */
    long bytes() {
        return (long) present.length()
                + numbers.length()
                + extras.length()
                + raw.bytes.length()
                + (dictionary == null ? 0 : dictionary.bytes())
                + (index == null ? 0 : index.filters().length());
    }

    /** The streams are on loan until {@link #clear}. */
    Encoded endStripe() {
        SortedMap<Integer, MarkedStream> streams = new TreeMap<>();
        if (nullsInStripe) {
            streams.put(PRESENT, present.finish());
        }
        Message encoding = new Message();
        if (dictionary != null && dictionary.isWithin(dictionaryShare)) {
            MarkedStream entries = new MarkedStream();
            Runs lengths = new Runs(Runs.Unit.UNSIGNED);
            Runs places = new Runs(Runs.Unit.UNSIGNED);
            dictionary.write(entries.bytes, lengths, places);
            streams.putAll(Map.of(DATA, places.finish(), LENGTH, lengths.finish(), DICTIONARY_DATA, entries));
            encoding.number(1, 1).number(2, dictionary.size());
        } else {
            streams.putAll(direct());
            encoding.number(1, 0);
        }
        streams.values().forEach(MarkedStream::padAfterLastMark);
        // The third field says that a filter has hashed text as UTF-8.
        return new Encoded(streams, filtered ? encoding.number(3, 1) : encoding);
    }

    private Map<Integer, MarkedStream> direct() {
        return switch (type) {
            case BOOLEAN, BYTE, SHORT, INT, LONG, DATE -> Map.of(DATA, numbers.finish());
            case FLOAT, DOUBLE -> Map.of(DATA, raw);
            case STRING, BINARY -> Map.of(DATA, raw, LENGTH, extras.finish());
            case DECIMAL -> Map.of(DATA, raw, SECONDARY, extras.finish());
            case TIMESTAMP, INSTANT -> Map.of(DATA, numbers.finish(), SECONDARY, extras.finish());
            case LIST, MAP -> Map.of(LENGTH, extras.finish());
            case STRUCT -> Map.of();
        };
    }

    /** Makes room for the next stripe. */
    void clear() {
        nulls |= nullsInStripe;
        nullsInStripe = false;
        List.of(present.finish(), numbers.finish(), extras.finish(), raw).forEach(MarkedStream::clear);
        if (dictionary != null) {
            dictionary.clear();
        }
        if (index != null) {
            index.clear();
        }
    }

    /** The footer's ColumnStatistics. */
    Message statistics() {
        return new Message().number(1, values).number(10, nulls ? 1 : 0);
    }
}
