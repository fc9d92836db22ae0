package dev.pintail.data.text;

import java.math.BigInteger;
import org.apache.arrow.vector.FieldVector;

/** Types whose values are strings of bytes. */
abstract class BytesPrinter extends Printer {
    private final ByteStrings values;

    BytesPrinter(FieldVector vector) {
        super(vector);
        values = new ByteStrings(vector);
    }

    /** Appends a row's raw bytes and returns where they start. */
    final int copy(int row, Utf8Buffer out) {
        int start = out.length();
        values.copy(row, out);
        return start;
    }

    static class Text extends BytesPrinter {
        Text(FieldVector vector) {
            super(vector);
        }

        @Override
        final void append(int row, Utf8Buffer out) {
            BytesText.markInvalidUtf8(out, copy(row, out));
        }
    }

    static final class Json extends Text {
        private final EmbeddedJson embedded = new EmbeddedJson();

        Json(FieldVector vector) {
            super(vector);
        }

        @Override
        void appendJson(int row, Utf8Buffer out) {
            int start = out.length();
            append(row, out);
            if (!embedded.compact(out, start)) {
                out.truncate(start);
                super.appendJson(row, out);
            }
        }
    }

    static final class Blob extends BytesPrinter {
        Blob(FieldVector vector) {
            super(vector);
        }

        @Override
        void append(int row, Utf8Buffer out) {
            BytesText.toBlob(out, copy(row, out));
        }
    }

    static final class Uuid extends BytesPrinter {
        Uuid(FieldVector vector) {
            super(vector);
        }

        @Override
        void append(int row, Utf8Buffer out) {
            BytesText.toUuid(out, copy(row, out));
        }

        @Override
        boolean isPlain() {
            return true;
        }
    }

    /** DuckDB's BIT: a byte that counts the unused bits at the front, then the bits. */
    static final class Bits extends BytesPrinter {
        Bits(FieldVector vector) {
            super(vector);
        }

        @Override
        void append(int row, Utf8Buffer out) {
            int start = copy(row, out);
            long end = 8L * (out.length() - start);
            byte[] raw = out.cut(start);
            for (long bit = end == 0 ? 0 : 8 + (raw[0] & 7); bit < end; bit++) {
                out.append('0' + (raw[(int) (bit >> 3)] >> (7 - (int) (bit & 7)) & 1));
            }
        }
    }

    /** DuckDB's BIGNUM: a header whose first bit is the sign, then the magnitude, inverted if negative. */
    static final class BigNumber extends BytesPrinter {
        private static final int HEADER = 3;

        BigNumber(FieldVector vector) {
            super(vector);
        }

        @Override
        void append(int row, Utf8Buffer out) {
            int start = copy(row, out);
            int length = out.length() - start;
            if (length <= HEADER) {
                throw new UnprintableValueException("a BIGNUM value is malformed");
            }
            byte[] raw = out.cut(start);
            if (raw[0] >= 0) {
                out.append('-');
                for (int i = HEADER; i < length; i++) {
                    raw[i] = (byte) ~raw[i];
                }
            }
            out.append(new BigInteger(1, raw, HEADER, length - HEADER).toString());
        }

        @Override
        void appendJson(int row, Utf8Buffer out) {
            append(row, out);
        }

        @Override
        boolean isPlain() {
            return true;
        }
    }
}
