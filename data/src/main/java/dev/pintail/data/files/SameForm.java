package dev.pintail.data.files;

import java.io.IOException;
import java.util.List;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.Field;

/** The source's own buffers, around children that may change. */
record SameForm(Field field, List<ColumnForm> children) implements ColumnForm {
    @Override
    public void append(FieldVector source, BatchParts out) throws IOException {
        FieldVector vector = ColumnForm.storage(source);
        out.add(vector);
        for (int i = 0; i < children.size(); i++) {
            children.get(i).append(vector.getChildrenFromFields().get(i), out);
        }
    }
}
