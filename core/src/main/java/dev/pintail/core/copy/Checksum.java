package dev.pintail.core.copy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.jspecify.annotations.Nullable;

/** A count of rows and a sum of their hashes, so that order does not matter. A hash binds each value to its row. */
final class Checksum {
    /** The text that stands for a value of one column, the same for what was sent and for what comes back. */
    @FunctionalInterface
    interface Spelling {
        Texts of(FieldVector vector, DictionaryProvider dictionaries) throws IOException;
    }

    /** The texts of one batch. */
    @FunctionalInterface
    interface Texts {
        @Nullable
        String at(int row) throws IOException;
    }

    private final List<Spelling> spellings;
    private final long[] columnSums;
    private long rowSum;
    private long rows;

    Checksum(List<Spelling> spellings) {
        this.spellings = List.copyOf(spellings);
        columnSums = new long[spellings.size()];
    }

    void add(VectorSchemaRoot batch, DictionaryProvider dictionaries) throws IOException {
        if (batch.getFieldVectors().size() != columnSums.length) {
            throw new IOException("verifying failed: " + batch.getFieldVectors().size() + " columns came back, not "
                    + columnSums.length);
        }
        long[] hashes = new long[batch.getRowCount()];
        for (int column = 0; column < columnSums.length; column++) {
            Texts texts = spellings.get(column).of(batch.getVector(column), dictionaries);
            for (int row = 0; row < hashes.length; row++) {
                long hash = hash(texts.at(row));
                columnSums[column] += hash;
                hashes[row] = mix(hashes[row] + hash + column);
            }
        }
        for (long hash : hashes) {
            rowSum += hash;
        }
        rows += hashes.length;
    }

    void clear() {
        Arrays.fill(columnSums, 0);
        rowSum = 0;
        rows = 0;
    }

    private static long hash(@Nullable String text) {
        if (text == null) {
            return mix(-1);
        }
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) {
            hash = Long.rotateLeft((hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L, 29);
        }
        return mix(hash + 1);
    }

    /** The last step of SplitMix64. */
    private static long mix(long value) {
        long mixed = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** Fails, saying what differs, unless {@code found} holds the same rows. */
    void require(Checksum found, List<CopyColumn> columns) throws IOException {
        if (found.rows != rows) {
            throw new IOException("verifying failed: there should be " + rows + " rows, and there are " + found.rows);
        }
        List<String> differing = IntStream.range(0, columnSums.length)
                .filter(i -> columnSums[i] != found.columnSums[i])
                .mapToObj(i -> '"' + columns.get(i).name() + '"')
                .toList();
        if (!differing.isEmpty()) {
            throw new IOException("verifying failed: what was read back differs in " + String.join(", ", differing));
        } else if (found.rowSum != rowSum) {
            throw new IOException("verifying failed: values have moved between rows");
        }
    }
}
