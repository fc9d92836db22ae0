package dev.pintail.ide.results;

import dev.pintail.data.store.Rows;
import dev.pintail.data.text.UnprintableValueException;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueKind;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Single values of a result, whole. Any thread may call. */
public final class Values {
    private Values() {}

    /** The value's own text, or null for a null. */
    public static @Nullable String text(Rows rows, long row, int column) throws IOException {
        return read(rows, row, column, ValueText::text);
    }

    /** A list, struct or map as JSON; null for any other value. */
    static @Nullable String nestedJson(Rows rows, long row, int column) throws IOException {
        return read(rows, row, column, (values, index) -> {
            if (values.isNull(index) || (values.kind() != ValueKind.LIST && values.kind() != ValueKind.COMPOSITE)) {
                return null;
            }
            Utf8Buffer json = new Utf8Buffer();
            values.appendJson(index, json);
            return json.array()[0] == '{' || json.array()[0] == '[' ? json.toString() : null;
        });
    }

    private static @Nullable String read(
            Rows rows, long row, int column, BiFunction<ValueText, Integer, @Nullable String> spelling)
            throws IOException {
        try {
            return rows.read(
                            row,
                            (batch, index) -> Optional.ofNullable(
                                    spelling.apply(ValueText.of(batch.root().getVector(column), batch), index)))
                    .orElse(null);
        } catch (UnprintableValueException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
