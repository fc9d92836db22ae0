package dev.pintail.sqlite.result;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.driverkit.values.MixedTypes;
import dev.pintail.sqlite.schema.Affinity;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.UnionMode;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.jspecify.annotations.Nullable;

/** The table from what a column holds to the Arrow type that changes none of its values. */
public final class ColumnTypes {
    /** The key of a field's metadata that has the type in its table's definition, if there is one. */
    public static final String DECLARED_TYPE = "sqlite.declared_type";

    /** On a mixed field: the one storage class, such as {@code text}, of all values so far, if they have but one. */
    public static final String CLASS_SO_FAR = "sqlite.class_so_far";

    private static final ArrowType INTEGER = new ArrowType.Int(64, true);
    private static final ArrowType REAL = new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE);

    /** In the order of {@link StorageClass}. */
    private static final List<Field> MEMBERS = List.of(
            Field.nullable("integer", INTEGER),
            Field.nullable("real", REAL),
            Field.nullable("text", ArrowType.Utf8.INSTANCE),
            Field.nullable("blob", ArrowType.Binary.INSTANCE),
            new Field(
                    "invalid_text",
                    new FieldType(true, ArrowType.Binary.INSTANCE, null, extension(MixedTypes.INVALID_TEXT)),
                    null));

    private ColumnTypes() {}

    /** For a column that has been read to its end. */
    static Field ofWhole(String name, String declaredType, int seen) {
        int classes = seen & (StorageClass.NUMBERS | StorageClass.STRINGS);
        Field only = onlyMember(classes);
        if (classes == 0) {
            return field(
                    name,
                    declaredType,
                    Objects.requireNonNullElse(likely(declaredType), ArrowType.Null.INSTANCE),
                    Map.of());
        } else if (only != null) {
            return field(name, declaredType, only.getType(), Map.of());
        } else if (classes == StorageClass.NUMBERS && (seen & StorageClass.AMBIGUOUS_AS_DOUBLE) == 0) {
            return field(name, declaredType, REAL, extension(MixedTypes.NUMBER));
        }
        return ofUnfinished(name, declaredType, seen);
    }

    /** For a column whose later values may be anything. */
    static Field ofUnfinished(String name, String declaredType, int seen) {
        Map<String, String> metadata = new HashMap<>(extension(MixedTypes.VALUE));
        Field only = onlyMember(seen & (StorageClass.NUMBERS | StorageClass.STRINGS));
        if (only != null) {
            metadata.put(CLASS_SO_FAR, only.getName());
        }
        return field(name, declaredType, new ArrowType.Union(UnionMode.Dense, new int[] {0, 1, 2, 3, 4}), metadata);
    }

    /** For a column that has not been read: the type that it has if its values suit its declaration. */
    public static Field ofDeclared(String name, String declaredType) {
        ArrowType type = likely(declaredType);
        return type == null ? ofUnfinished(name, declaredType, 0) : field(name, declaredType, type, Map.of());
    }

    private static @Nullable Field onlyMember(int classes) {
        return Integer.bitCount(classes) == 1 && classes != 1 << StorageClass.INVALID_TEXT
                ? MEMBERS.get(Integer.numberOfTrailingZeros(classes) - 1)
                : null;
    }

    /** Dates, times and JSON have numeric affinity, but are usually stored as text. */
    private static @Nullable ArrowType likely(String declaredType) {
        String type = declaredType.toUpperCase(Locale.ROOT);
        if (type.isEmpty() || type.equals("ANY")) {
            return null;
        }
        return switch (Affinity.of(type)) {
            case INTEGER -> INTEGER;
            case REAL -> REAL;
            case TEXT -> ArrowType.Utf8.INSTANCE;
            case BLOB -> ArrowType.Binary.INSTANCE;
            case NUMERIC ->
                type.startsWith("BOOL")
                        ? INTEGER
                        : type.startsWith("NUM") || type.startsWith("DEC") ? REAL : ArrowType.Utf8.INSTANCE;
        };
    }

    private static Map<String, String> extension(String name) {
        return Map.of(Extensions.NAME, name);
    }

    private static Field field(String name, String declaredType, ArrowType type, Map<String, String> more) {
        Map<String, String> metadata = new HashMap<>(more);
        if (!declaredType.isEmpty()) {
            metadata.put(DECLARED_TYPE, declaredType);
        }
        return new Field(
                name, new FieldType(true, type, null, metadata), type instanceof ArrowType.Union ? MEMBERS : null);
    }
}
