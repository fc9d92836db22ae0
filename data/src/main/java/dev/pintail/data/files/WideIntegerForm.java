package dev.pintail.data.files;

import dev.pintail.data.text.ValueText;
import java.io.IOException;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.Field;

/** 128-bit integers, such as every sum of integers, as decimals of 38 digits. Both have the same bytes. */
record WideIntegerForm(Field field, boolean signed, String column) implements ColumnForm {
    /** The halves of 10^38. */
    private static final long LIMIT_HIGH = 0x4B3B4CA85A86C47AL;

    private static final long LIMIT_LOW = 0x098A224000000000L;

    @Override
    public void append(FieldVector source, BatchParts out) throws IOException {
        int row = firstTooWide(source, signed);
        if (row >= 0) {
            throw new IOException("column \"" + column + "\" began as DECIMAL(38,0), which cannot hold its later value "
                    + ValueText.of(source, out.dictionaries()).text(row) + "; cast it to VARCHAR in the query");
        }
        out.add(ColumnForm.storage(source));
    }

    /** The first row with 39 digits, or -1. */
    static int firstTooWide(FieldVector source, boolean signed) {
        ArrowBuf values = ColumnForm.storage(source).getDataBuffer();
        for (int row = 0; row < source.getValueCount(); row++) {
            long low = values.getLong(16L * row);
            long high = values.getLong(16L * row + 8);
            if (signed && high < 0) {
                high = low == 0 ? -high : ~high;
                low = -low;
            }
            int order =
                    high == LIMIT_HIGH ? Long.compareUnsigned(low, LIMIT_LOW) : Long.compareUnsigned(high, LIMIT_HIGH);
            if (order >= 0 && !source.isNull(row)) {
                return row;
            }
        }
        return -1;
    }
}
