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
        byte[] flags = new byte[count];
        values.getBytes(0, flags);
        byte[] packed = new byte[(count + 7) / Byte.SIZE];
        for (int row = 0; row < count; row++) {
            // Without a branch, which random values would make the processor mispredict.
            packed[row >> 3] |= (byte) ((-(flags[row] & 0xFF) >>> 31) << (row & 7));
        }
        bits.getDataBuffer().setBytes(0, packed);
        bits.getValidityBuffer().setBytes(0, bytes.getValidityBuffer(), 0, (count + 7L) / Byte.SIZE);
        bits.setValueCount(count);
        out.add(bits);
    }
}
