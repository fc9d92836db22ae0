package dev.pintail.data.files;

import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.Field;

/** Booleans of a byte each, as the plain kind that every reader knows. */
record BooleanForm(Field field) implements ColumnForm {
    @Override
    public void append(FieldVector source, BatchParts out) {
        FieldVector bytes = ColumnForm.storage(source);
        int count = bytes.getValueCount();
        ArrowBuf values = bytes.getDataBuffer();
        BitVector bits = (BitVector) out.newVector(field, count);
        for (int row = 0; row < count; row += Byte.SIZE) {
            int packed = 0;
            for (int bit = Math.min(Byte.SIZE, count - row) - 1; bit >= 0; bit--) {
                packed = packed << 1 | (values.getByte((long) row + bit) == 0 ? 0 : 1);
            }
            bits.getDataBuffer().setByte(row / Byte.SIZE, packed);
        }
        bits.getValidityBuffer().setBytes(0, bytes.getValidityBuffer(), 0, (count + 7L) / Byte.SIZE);
        bits.setValueCount(count);
        out.add(bits);
    }
}
