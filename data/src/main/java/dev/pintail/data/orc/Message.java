package dev.pintail.data.orc;

import dev.pintail.data.text.Utf8Buffer;
import java.nio.charset.StandardCharsets;

/** A Protocol Buffers message that is being written. */
final class Message {
    final Utf8Buffer bytes = new Utf8Buffer();

    /** Seven bits to a byte, lowest first. */
    static void appendVarint(long unsigned, Utf8Buffer out) {
        long rest = unsigned;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.append((int) (rest | 0x80));
        }
        out.append((int) rest);
    }

    Message number(int field, long value) {
        appendVarint((long) field << 3, bytes);
        appendVarint(value, bytes);
        return this;
    }

    Message signed(int field, long value) {
        return number(field, (value << 1) ^ (value >> 63));
    }

    Message text(int field, String value) {
        byte[] utf8 = value.getBytes(StandardCharsets.UTF_8);
        return sized(field, utf8, utf8.length);
    }

    Message message(int field, Message value) {
        return sized(field, value.bytes.array(), value.bytes.length());
    }

    Message packed(int field, Iterable<Integer> values) {
        Utf8Buffer packed = new Utf8Buffer();
        values.forEach(value -> appendVarint(value, packed));
        return sized(field, packed.array(), packed.length());
    }

    Message sized(int field, byte[] value, int length) {
        appendVarint((long) field << 3 | 2, bytes);
        appendVarint(length, bytes);
        bytes.append(value, 0, length);
        return this;
    }
}
