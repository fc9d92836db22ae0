package dev.pintail.data.text;

import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.complex.LargeListViewVector;
import org.apache.arrow.vector.complex.ListViewVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/** Types whose rows are ranges of a child vector, in any of Arrow's list layouts. */
abstract class SequencePrinter extends Printer {
    /** Absent when every row has {@link #fixedSize} items. */
    private final @Nullable ArrowBuf offsets;
    /** Present in the view layouts. */
    private final @Nullable ArrowBuf sizes;

    private final boolean large;
    private final int fixedSize;
    private final char open;
    private final char close;

    SequencePrinter(FieldVector vector, char open, char close) {
        super(vector);
        ArrowType type = vector.getField().getType();
        fixedSize = type instanceof ArrowType.FixedSizeList fixed ? fixed.getListSize() : -1;
        offsets = fixedSize >= 0 ? null : vector.getOffsetBuffer();
        large = type instanceof ArrowType.LargeList || type instanceof ArrowType.LargeListView;
        if (vector instanceof ListViewVector view) {
            sizes = view.getSizeBuffer();
        } else {
            sizes = vector instanceof LargeListViewVector view ? view.getSizeBuffer() : null;
        }
        this.open = open;
        this.close = close;
    }

    abstract void appendItem(int index, Utf8Buffer out);

    abstract void appendJsonItem(int index, Utf8Buffer out);

    @Override
    final void append(int row, Utf8Buffer out) {
        appendItems(row, false, out);
    }

    @Override
    final void appendJson(int row, Utf8Buffer out) {
        appendItems(row, true, out);
    }

    final int start(int row) {
        return offsets == null ? row * fixedSize : read(offsets, row);
    }

    final int end(int row) {
        return offsets == null
                ? start(row) + fixedSize
                : sizes == null ? read(offsets, row + 1) : start(row) + read(sizes, row);
    }

    private void appendItems(int row, boolean json, Utf8Buffer out) {
        int start = start(row);
        int end = end(row);
        out.append(open);
        for (int index = start; index < end; index++) {
            if (index > start) {
                out.append(json ? "," : ", ");
            }
            if (json) {
                appendJsonItem(index, out);
            } else {
                appendItem(index, out);
            }
        }
        out.append(close);
    }

    private int read(ArrowBuf buffer, int index) {
        return large ? Math.toIntExact(buffer.getLong(8L * index)) : buffer.getInt(4L * index);
    }

    @Override
    final boolean isNested() {
        return true;
    }
}
