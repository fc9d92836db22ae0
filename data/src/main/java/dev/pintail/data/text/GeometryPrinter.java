package dev.pintail.data.text;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.apache.arrow.vector.FieldVector;

/** Well-known binary, in its ISO or extended form, as well-known text. */
final class GeometryPrinter extends BytesPrinter {
    private static final int MAX_DEPTH = 256;
    private static final List<String> NAMES = List.of(
            "POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON", "GEOMETRYCOLLECTION");
    private static final int POINT = 1;
    private static final int LINE = 2;
    private static final int POLYGON = 3;
    private static final int COLLECTION = 7;
    private static final int EXTENDED_Z = 0x8000_0000;
    private static final int EXTENDED_M = 0x4000_0000;
    private static final int EXTENDED_SRID = 0x2000_0000;

    GeometryPrinter(FieldVector vector) {
        super(vector);
    }

    @Override
    void append(int row, Utf8Buffer out) {
        int start = copy(row, out);
        int length = out.length() - start;
        try {
            appendGeometry(ByteBuffer.wrap(out.cut(start), 0, length), true, 0, out);
        } catch (BufferUnderflowException e) {
            throw new UnprintableValueException("a geometry is cut short");
        }
    }

    private static void appendGeometry(ByteBuffer in, boolean named, int depth, Utf8Buffer out) {
        if (depth > MAX_DEPTH) {
            throw new UnprintableValueException("a geometry is nested more than " + MAX_DEPTH + " deep");
        }
        in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int header = in.getInt();
        int code = header & ~(EXTENDED_Z | EXTENDED_M | EXTENDED_SRID);
        int kind = code % 1000;
        if (kind < POINT || kind > COLLECTION || code >= 4000) {
            throw new UnprintableValueException("a geometry has the unknown type " + code);
        }
        boolean z = (header & EXTENDED_Z) != 0 || (code / 1000 & 1) != 0;
        boolean m = (header & EXTENDED_M) != 0 || code >= 2000;
        if ((header & EXTENDED_SRID) != 0) {
            in.getInt();
        }
        if (named) {
            out.append(NAMES.get(kind - 1));
            out.append(z ? (m ? " ZM " : " Z ") : m ? " M " : " ");
        }
        int dimensions = 2 + (z ? 1 : 0) + (m ? 1 : 0);
        if (kind == POINT) {
            appendPoint(in, dimensions, named, out);
        } else {
            appendParts(in, kind, dimensions, depth, out);
        }
    }

    private static void appendPoint(ByteBuffer in, int dimensions, boolean named, Utf8Buffer out) {
        int start = out.length();
        out.append(named ? "(" : "");
        if (appendVertex(in, dimensions, out)) {
            out.append(named ? ")" : "");
        } else {
            out.truncate(start);
            out.append("EMPTY");
        }
    }

    private static void appendParts(ByteBuffer in, int kind, int dimensions, int depth, Utf8Buffer out) {
        long count = Integer.toUnsignedLong(in.getInt());
        for (long i = 0; i < count; i++) {
            out.append(i == 0 ? "(" : ", ");
            switch (kind) {
                case LINE -> appendVertex(in, dimensions, out);
                case POLYGON -> appendParts(in, LINE, dimensions, depth, out);
                default -> appendGeometry(in, kind == COLLECTION, depth + 1, out);
            }
        }
        out.append(count == 0 ? "EMPTY" : ")");
    }

    /** Returns whether any coordinate is a number. */
    private static boolean appendVertex(ByteBuffer in, int dimensions, Utf8Buffer out) {
        boolean located = false;
        for (int i = 0; i < dimensions; i++) {
            if (i > 0) {
                out.append(' ');
            }
            long bits = in.getLong();
            located |= !Double.isNaN(Double.longBitsToDouble(bits));
            FloatText.appendDouble(bits, FloatText.Style.SQL, out);
            int end = out.length();
            if (out.array()[end - 2] == '.' && out.array()[end - 1] == '0') {
                out.truncate(end - 2);
            }
        }
        return located;
    }
}
