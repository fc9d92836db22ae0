package dev.pintail.data.parquet;

import java.util.Arrays;
import java.util.List;

/** The values of one leaf column in one row group, with the levels that place them. It is used again for a later group. */
final class Chunk {
    /** The names from the top-level column down to the leaf. */
    final List<String> path;

    final LeafType type;
    final int maxRepetition;
    final int maxDefinition;

    /** Those that are not null, in the plain encoding. */
    final Bytes values = new Bytes();

    /** The encoded chunk, as it goes into the file. */
    final Bytes pages = new Bytes();

    /** For how many more groups no dictionary is tried, because the last did not pay. */
    int plainGroups;

    private char[] repetitions = new char[0];
    private char[] definitions = new char[0];
    private int entries;
    private int nulls;

    Chunk(List<String> path, LeafType type, int maxRepetition, int maxDefinition) {
        this.path = path;
        this.type = type;
        this.maxRepetition = maxRepetition;
        this.maxDefinition = maxDefinition;
    }

    /** Adds {@code count} entries with these levels. Each at the greatest definition level also needs a value. */
    void addEntries(int repetition, int definition, int count) {
        int end = Math.addExact(entries, count);
        if (end > definitions.length) {
            definitions = Arrays.copyOf(definitions, Math.max(end, entries + entries / 2));
            repetitions = maxRepetition == 0 ? repetitions : Arrays.copyOf(repetitions, definitions.length);
        }
        Arrays.fill(definitions, entries, end, (char) definition);
        if (maxRepetition > 0) {
            Arrays.fill(repetitions, entries, end, (char) repetition);
        }
        entries = end;
        nulls += definition < maxDefinition ? count : 0;
    }

    /** Makes room for that many times the present content. */
    void reserve(double times) {
        values.reserve((long) (values.length() * times));
    }

    char[] repetitions() {
        return repetitions;
    }

    char[] definitions() {
        return definitions;
    }

    int entries() {
        return entries;
    }

    int nulls() {
        return nulls;
    }

    long bytes() {
        return values.length() + 2L * entries;
    }

    void clear() {
        entries = 0;
        nulls = 0;
        values.truncate(0);
        pages.truncate(0);
    }
}
