package dev.pintail.data.files;

import dev.pintail.data.text.ValueText;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.types.pojo.Field;

/** Each value's exact text, or its JSON. */
record TextForm(Field field, boolean json) implements ColumnForm {
    @Override
    public void append(FieldVector source, BatchParts out) {
        VarCharVector texts = (VarCharVector) out.newVector(field, source.getValueCount());
        ValueText.of(source, out.dictionaries()).fill(texts, source.getValueCount(), json);
        out.add(texts);
    }
}
