package dev.pintail.spi;

import dev.pintail.spi.internal.rows.JavaType;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.vector.types.pojo.Field;

/** The names and Java types of the columns that a {@link RowSource} gives. Immutable. Names may repeat. */
public final class RowLayout {
    private final List<Field> fields;
    private final List<JavaType> types;

    private RowLayout(List<Field> fields, List<JavaType> types) {
        this.fields = fields;
        this.types = types;
    }

    /** A layout with no columns yet. */
    public static RowLayout empty() {
        return new RowLayout(List.of(), List.of());
    }

    /**
     * This layout with one more column.
     *
     * @param type {@code Boolean}, {@code Integer}, {@code Long}, {@code Float}, {@code Double}, {@code String}, {@code
     *     byte[]}, {@code UUID}, {@code LocalDate}, {@code LocalTime}, {@code LocalDateTime} or {@code Instant}. Times
     *     hold microseconds, and a finer value is an error
     */
    public RowLayout with(String name, Class<?> type) {
        JavaType known = JavaType.of(type);
        if (known == null || known == JavaType.DECIMAL) {
            throw new IllegalArgumentException("column \"" + name + "\" cannot have the type " + type.getName()
                    + (known == null ? "" : " without a precision; use withDecimal"));
        }
        return with(known.field(name), known);
    }

    /** This layout with one more column, of {@code BigDecimal}s with up to 76 digits, {@code scale} of them decimals. */
    public RowLayout withDecimal(String name, int precision, int scale) {
        return with(JavaType.decimalField(name, precision, scale), JavaType.DECIMAL);
    }

    private RowLayout with(Field field, JavaType type) {
        RowLayout longer = new RowLayout(new ArrayList<>(fields), new ArrayList<>(types));
        longer.fields.add(field);
        longer.types.add(type);
        return longer;
    }

    List<Field> fields() {
        return fields;
    }

    List<JavaType> types() {
        return types;
    }
}
