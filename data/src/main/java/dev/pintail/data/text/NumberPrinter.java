package dev.pintail.data.text;

import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.util.Float16;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;

/** Numbers and booleans: the values that JSON takes without quotes. */
abstract class NumberPrinter extends Printer {
    final ArrowBuf data;

    NumberPrinter(FieldVector vector) {
        super(vector);
        data = vector.getDataBuffer();
    }

    @Override
    void appendJson(int row, Utf8Buffer out) {
        append(row, out);
    }

    @Override
    final boolean isPlain() {
        return true;
    }

    static final class Bool extends NumberPrinter {
        private static final long TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
        private static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;

        private final boolean packed;

        Bool(FieldVector vector, int bitWidth) {
            super(vector);
            packed = bitWidth == 1;
        }

        @Override
        void append(int row, Utf8Buffer out) {
            int value = packed ? data.getByte(row >> 3) >> (row & 7) & 1 : data.getByte(row);
            out.appendWord(value != 0 ? TRUE : FALSE, value != 0 ? 4 : 5);
        }
    }

    static final class Int extends NumberPrinter {
        private final int bitWidth;
        private final boolean signed;

        Int(FieldVector vector, ArrowType.Int type) {
            super(vector);
            bitWidth = type.getBitWidth();
            signed = type.getIsSigned();
        }

        @Override
        void append(int row, Utf8Buffer out) {
            long value = switch (bitWidth) {
                case 64 -> data.getLong(8L * row);
                case 32 -> data.getInt(4L * row);
                case 16 -> data.getShort(2L * row);
                default -> data.getByte(row);
            };
            if (signed) {
                Digits.appendSigned(value, out);
            } else {
                Digits.appendUnsigned(value & -1L >>> (64 - bitWidth), out);
            }
        }
    }

    static final class Floating extends NumberPrinter {
        private final FloatingPointPrecision precision;

        Floating(FieldVector vector, ArrowType.FloatingPoint type) {
            super(vector);
            precision = type.getPrecision();
        }

        boolean isDouble() {
            return precision == FloatingPointPrecision.DOUBLE;
        }

        @Override
        void append(int row, Utf8Buffer out) {
            append(row, FloatText.Style.SQL, out);
        }

        private void append(int row, FloatText.Style style, Utf8Buffer out) {
            if (precision == FloatingPointPrecision.DOUBLE) {
                FloatText.appendDouble(data.getLong(8L * row), style, out);
            } else if (precision == FloatingPointPrecision.SINGLE) {
                FloatText.appendFloat(data.getInt(4L * row), style, out);
            } else {
                FloatText.appendFloat(Float.floatToRawIntBits(Float16.toFloat(data.getShort(2L * row))), style, out);
            }
        }

        @Override
        void appendJson(int row, Utf8Buffer out) {
            append(row, FloatText.Style.JSON, out);
        }
    }

    /** Doubles of which the whole ones, up to 2^53, stand for integers. */
    static final class WholeOrReal extends NumberPrinter {
        WholeOrReal(FieldVector vector) {
            super(vector);
        }

        @Override
        void append(int row, Utf8Buffer out) {
            append(row, FloatText.Style.SQL, out);
        }

        private void append(int row, FloatText.Style style, Utf8Buffer out) {
            double value = data.getDouble(8L * row);
            if (value == Math.rint(value) && Math.abs(value) <= 0x1p53) {
                Digits.appendSigned((long) value, out);
            } else {
                FloatText.appendDouble(Double.doubleToRawLongBits(value), style, out);
            }
        }

        @Override
        void appendJson(int row, Utf8Buffer out) {
            append(row, FloatText.Style.JSON, out);
        }
    }

    /** Decimals and integers of 128 bits or more. */
    static final class Wide extends NumberPrinter {
        private final int[] limbs;
        private final boolean signed;
        final int scale;
        private final boolean hasWholeDigits;

        Wide(FieldVector vector, int byteWidth, boolean signed, int scale, boolean hasWholeDigits) {
            super(vector);
            this.limbs = new int[byteWidth / 4];
            this.signed = signed;
            this.scale = scale;
            this.hasWholeDigits = hasWholeDigits;
        }

        @Override
        void append(int row, Utf8Buffer out) {
            append(row, hasWholeDigits, out);
        }

        private void append(int row, boolean leadingZero, Utf8Buffer out) {
            long offset = 4L * limbs.length * row;
            if (limbs.length == 4 && signed && scale >= 0) {
                long low = data.getLong(offset);
                if (data.getLong(offset + 8) == low >> 63 && low != Long.MIN_VALUE) {
                    appendNarrow(low, leadingZero, out);
                    return;
                }
            }
            for (int i = 0; i < limbs.length; i++) {
                limbs[i] = data.getInt(offset + 4L * i);
            }
            Digits.appendWide(limbs, signed, scale, leadingZero, out);
        }

        private void appendNarrow(long unscaled, boolean leadingZero, Utf8Buffer out) {
            if (unscaled < 0) {
                out.append('-');
            }
            if (scale == 0) {
                Digits.appendPadded(Math.abs(unscaled), 1, out);
            } else {
                Digits.appendFixed(Math.abs(unscaled), scale, leadingZero, out);
            }
        }

        @Override
        void appendJson(int row, Utf8Buffer out) {
            append(row, true, out);
        }
    }
}
