package dev.pintail.data.files;

import java.util.function.Consumer;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.Field;

/** Dates or timestamps as they are, with a note on the first infinite one, for which neither format has a value. */
final class MomentForm implements ColumnForm {
    private final Field field;
    private final String column;
    private final Consumer<String> notes;
    private boolean noted;

    MomentForm(Field field, String column, Consumer<String> notes) {
        this.field = field;
        this.column = column;
        this.notes = notes;
    }

    @Override
    public Field field() {
        return field;
    }

    @Override
    public void append(FieldVector source, BatchParts out) {
        BaseFixedWidthVector vector = (BaseFixedWidthVector) ColumnForm.storage(source);
        if (!noted && hasInfinity(vector)) {
            noted = true;
            notes.accept("column \"" + column + "\" has infinity, written as the type's extreme value; "
                    + "Pintail and DuckDB read it back as infinity, and other programs may not");
        }
        out.add(vector);
    }

    private static boolean hasInfinity(BaseFixedWidthVector vector) {
        ArrowBuf values = vector.getDataBuffer();
        boolean wide = vector.getTypeWidth() == Long.BYTES;
        long infinity = wide ? Long.MAX_VALUE : Integer.MAX_VALUE;
        int count = vector.getValueCount();
        for (int row = 0; row < count; row++) {
            long value = wide ? values.getLong(8L * row) : values.getInt(4L * row);
            if ((value == infinity || value == -infinity) && !vector.isNull(row)) {
                return true;
            }
        }
        return false;
    }
}
