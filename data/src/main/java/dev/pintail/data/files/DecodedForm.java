package dev.pintail.data.files;

import java.io.IOException;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.util.TransferPair;

/** A dictionary's values in place of their indexes. */
record DecodedForm(long dictionary, ColumnForm values) implements ColumnForm {
    @Override
    public Field field() {
        return values.field();
    }

    @Override
    public void append(FieldVector source, BatchParts out) throws IOException {
        FieldVector entries = out.dictionaries().lookup(dictionary).getVector();
        FieldVector decoded = out.newVector(entries.getField(), source.getValueCount());
        TransferPair copier = entries.makeTransferPair(decoded);
        for (int row = 0; row < source.getValueCount(); row++) {
            if (!source.isNull(row)) {
                copier.copyValueSafe(Math.toIntExact(((BaseIntVector) source).getValueAsLong(row)), row);
            }
        }
        decoded.setValueCount(source.getValueCount());
        values.append(decoded, out);
    }
}
