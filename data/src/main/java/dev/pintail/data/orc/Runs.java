package dev.pintail.data.orc;

import dev.pintail.data.text.Utf8Buffer;
import java.util.List;

/** One stream of a column, in the first version of ORC's run-length encodings. */
final class Runs {
    private static final int SHORTEST_RUN = 3;
    private static final int MOST_LITERALS = 128;

    /** What the stream holds. */
    enum Unit {
        BIT,
        BYTE,
        SIGNED,
        UNSIGNED
    }

    private final Unit unit;
    private final MarkedStream stream = new MarkedStream();
    private final Utf8Buffer out = stream.bytes;
    private final long[] pending = new long[8 * MOST_LITERALS];
    private int count;
    private int bits = 1;

    Runs(Unit unit) {
        this.unit = unit;
    }

    void add(long value) {
        if (unit != Unit.BIT) {
            push(value);
            return;
        }
        bits = (bits << 1) | (int) value;
        if (bits > 0xFF) {
            push(bits & 0xFF);
            bits = 1;
        }
    }

    private void push(long value) {
        pending[count++] = value;
        if (count == pending.length) {
            encode();
        }
    }

    /** Begins a group of rows, and with it a run. The bits of an unfinished byte will be in that run. */
    void mark() {
        encode();
        stream.mark(unit == Unit.BIT ? List.of(0, 31 - Integer.numberOfLeadingZeros(bits)) : List.of(0));
    }

    /** The stream so far. The caller clears it before more is added. */
    MarkedStream finish() {
        while (bits != 1) {
            add(0);
        }
        encode();
        return stream;
    }

    int length() {
        return out.length();
    }

    private void encode() {
        int literals = 0;
        int at = 0;
        while (at < count) {
            int run = runAt(at);
            if (run >= SHORTEST_RUN || at - literals == MOST_LITERALS) {
                appendLiterals(literals, at);
                literals = at;
            }
            if (run < SHORTEST_RUN) {
                at++;
                continue;
            }
            out.append(run - SHORTEST_RUN);
            if (holdsIntegers()) {
                out.append((int) (pending[at + 1] - pending[at]));
            }
            appendValue(pending[at]);
            at += run;
            literals = at;
        }
        appendLiterals(literals, count);
        count = 0;
    }

    /** How many values from here on differ by one small step; for bytes, by none. */
    private int runAt(int start) {
        long step = start + 1 < count && holdsIntegers() ? pending[start + 1] - pending[start] : 0;
        int end = start + 1;
        while (step == (byte) step
                && end < Math.min(count, start + Byte.MAX_VALUE + SHORTEST_RUN)
                && pending[end] - pending[end - 1] == step
                && (pending[end] < pending[end - 1]) == (step < 0)) {
            end++;
        }
        return end - start;
    }

    private boolean holdsIntegers() {
        return unit == Unit.SIGNED || unit == Unit.UNSIGNED;
    }

    private void appendLiterals(int from, int to) {
        if (from < to) {
            out.append(from - to);
        }
        for (int at = from; at < to; at++) {
            appendValue(pending[at]);
        }
    }

    private void appendValue(long value) {
        if (holdsIntegers()) {
            Message.appendVarint(unit == Unit.SIGNED ? (value << 1) ^ (value >> 63) : value, out);
        } else {
            out.append((int) value);
        }
    }
}
