package dev.pintail.data.files;

import java.io.IOException;
import java.util.List;
import org.apache.arrow.vector.ExtensionTypeVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;

/** The form that a column, or a part of a nested one, takes in a file. */
interface ColumnForm {
    /** As written. */
    Field field();

    /** Adds a batch of the source's values in this form. */
    void append(FieldVector source, BatchParts out) throws IOException;

    static Field leaf(String name, boolean nullable, ArrowType type) {
        return new Field(name, new FieldType(nullable, type, null), List.of());
    }

    /** The vector that holds the buffers. */
    static FieldVector storage(FieldVector vector) {
        return vector instanceof ExtensionTypeVector<?> extension ? extension.getUnderlyingVector() : vector;
    }
}
