package dev.pintail.spi.internal.rows;

import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.RowLayout;
import java.math.BigDecimal;
import java.util.List;

/** The layout that holds given rows. A column of nulls alone is text. */
public final class InferredLayout {
    private InferredLayout() {}

    /** Values that fit no one type are left for {@link RowReader} to refuse. */
    public static RowLayout of(List<String> names, List<? extends List<?>> rows) throws DatabaseException {
        RowLayout layout = RowLayout.empty();
        for (int column = 0; column < names.size(); column++) {
            JavaType widest = null;
            int wholeDigits = 1;
            int scale = 0;
            for (List<?> row : rows) {
                Object value = column < row.size() ? row.get(column) : null;
                JavaType type = value == null ? null : JavaType.of(value.getClass());
                if (value == null || type == null) {
                    continue;
                }
                widest = widest == null || type.takes(widest) ? type : widest;
                if (JavaType.DECIMAL.takes(type)) {
                    BigDecimal number = JavaType.decimal(value);
                    wholeDigits = Math.max(wholeDigits, number.precision() - number.scale());
                    scale = Math.max(scale, number.scale());
                }
            }
            String name = names.get(column);
            if (widest != JavaType.DECIMAL) {
                layout = layout.with(name, widest == null ? String.class : widest.javaClass());
            } else if ((long) wholeDigits + scale <= JavaType.MAX_DIGITS) {
                layout = layout.withDecimal(name, wholeDigits + scale, scale);
            } else {
                throw new DatabaseException(
                        DatabaseException.Kind.QUERY,
                        "column \"" + name + "\" needs more than " + JavaType.MAX_DIGITS + " digits; give it as text");
            }
        }
        return layout;
    }
}
