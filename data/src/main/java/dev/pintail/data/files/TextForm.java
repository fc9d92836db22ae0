package dev.pintail.data.files;

import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.types.pojo.Field;

/** Each value's exact text, or its JSON. */
record TextForm(Field field, boolean json) implements ColumnForm {
    @Override
    public void append(FieldVector source, BatchParts out) {
        int count = source.getValueCount();
        ValueText values = ValueText.of(source, out.dictionaries());
        VarCharVector texts = (VarCharVector) out.newVector(field, count);
        Utf8Buffer text = new Utf8Buffer();
        for (int row = 0; row < count; row++) {
            if (!values.isNull(row)) {
                text.truncate(0);
                if (json) {
                    values.appendJson(row, text);
                } else {
                    values.append(row, text);
                }
                texts.setSafe(row, text.array(), 0, text.length());
            }
        }
        texts.setValueCount(count);
        out.add(texts);
    }
}
