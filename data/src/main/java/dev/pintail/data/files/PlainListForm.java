package dev.pintail.data.files;

import java.io.IOException;
import java.util.List;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.complex.FixedSizeListVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** Lists of a fixed size as ordinary ones. Parquet has no other kind. */
record PlainListForm(Field field, ColumnForm elements) implements ColumnForm {
    @Override
    public void append(FieldVector source, BatchParts out) throws IOException {
        FixedSizeListVector lists = (FixedSizeListVector) ColumnForm.storage(source);
        int count = lists.getValueCount();
        IntVector offsets =
                (IntVector) out.newVector(ColumnForm.leaf("", false, new ArrowType.Int(32, true)), count + 1);
        for (int row = 0; row <= count; row++) {
            offsets.set(row, Math.multiplyExact(row, lists.getListSize()));
        }
        offsets.setValueCount(count + 1);
        out.add(count, lists.getNullCount(), List.of(lists.getFieldBuffers().get(0), offsets.getDataBuffer()));
        elements.append(lists.getDataVector(), out);
    }
}
