package dev.pintail.data.text;

import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BaseVariableWidthViewVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.ArrowType;

/** The bytes of a text or binary vector, in any of Arrow's layouts. */
final class ByteStrings {
    private enum Layout {
        OFFSETS,
        LARGE_OFFSETS,
        FIXED,
        VIEWS
    }

    private static final int MAX_INLINE_VIEW = 12;

    private final FieldVector vector;
    private final Layout layout;
    private final ArrowBuf data;
    private final ArrowBuf offsets;
    private final int fixedWidth;

    ByteStrings(FieldVector vector) {
        ArrowType type = vector.getField().getType();
        this.vector = vector;
        layout = switch (type.getTypeID()) {
            case Utf8, Binary -> Layout.OFFSETS;
            case LargeUtf8, LargeBinary -> Layout.LARGE_OFFSETS;
            case FixedSizeBinary -> Layout.FIXED;
            case Utf8View, BinaryView -> Layout.VIEWS;
            default -> throw Printers.unknown("an extension stored as " + type);
        };
        data = vector.getDataBuffer();
        offsets = layout == Layout.OFFSETS || layout == Layout.LARGE_OFFSETS ? vector.getOffsetBuffer() : data;
        fixedWidth = type instanceof ArrowType.FixedSizeBinary fixed ? fixed.getByteWidth() : 0;
    }

    /** Appends a row's bytes as they are. */
    void copy(int row, Utf8Buffer out) {
        if (layout == Layout.OFFSETS) {
            long start = offsets.getInt(4L * row);
            out.append(data, start, offsets.getInt(4L * row + 4) - start);
        } else if (layout == Layout.LARGE_OFFSETS) {
            long start = offsets.getLong(8L * row);
            out.append(data, start, offsets.getLong(8L * row + 8) - start);
        } else if (layout == Layout.FIXED) {
            out.append(data, (long) fixedWidth * row, fixedWidth);
        } else {
            copyView(16L * row, out);
        }
    }

    private void copyView(long view, Utf8Buffer out) {
        int length = data.getInt(view);
        if (length <= MAX_INLINE_VIEW) {
            out.append(data, view + 4, length);
        } else {
            ArrowBuf buffer =
                    ((BaseVariableWidthViewVector) vector).getDataBuffers().get(data.getInt(view + 8));
            out.append(buffer, data.getInt(view + 12), length);
        }
    }
}
