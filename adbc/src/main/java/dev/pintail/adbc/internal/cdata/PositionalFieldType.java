package dev.pintail.adbc.internal.cdata;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.UnionMode;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.util.CallBack;
import org.jspecify.annotations.Nullable;

/**
 * The type of a union, or of a struct with repeated names, whose vectors find children by position. Arrow's own find
 * them by name or by value type, and so return another child's values. Because the type makes the vector, the same
 * holds at any depth and for every root created from an imported schema.
 */
public final class PositionalFieldType extends FieldType {
    private PositionalFieldType(
            boolean nullable, ArrowType type, @Nullable DictionaryEncoding encoding, Map<String, String> metadata) {
        super(nullable, type, encoding, metadata);
    }

    /** A plain field type wherever Arrow's own vector is right. */
    public static FieldType of(
            boolean nullable,
            ArrowType type,
            @Nullable DictionaryEncoding encoding,
            Map<String, String> metadata,
            List<Field> children) {
        return type instanceof ArrowType.Union || (type instanceof ArrowType.Struct && repeatsAName(children))
                ? new PositionalFieldType(nullable, type, encoding, metadata)
                : new FieldType(nullable, type, encoding, metadata);
    }

    private static boolean repeatsAName(List<Field> fields) {
        Set<String> names = new HashSet<>();
        for (Field field : fields) {
            if (!names.add(field.getName())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public FieldVector createNewSingleVector(String name, BufferAllocator allocator, @Nullable CallBack callBack) {
        if (getType() instanceof ArrowType.Union union) {
            return union.getMode() == UnionMode.Sparse
                    ? new SparseUnion(name, allocator, this, callBack)
                    : new DenseUnion(name, allocator, this, callBack);
        }
        return new RepeatedNameStruct(name, allocator, this, callBack);
    }

    @Override
    public FieldVector createNewSingleVector(Field field, BufferAllocator allocator, @Nullable CallBack callBack) {
        return createNewSingleVector(field.getName(), allocator, callBack);
    }
}
