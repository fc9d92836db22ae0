package dev.pintail.data.text;

import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.jspecify.annotations.Nullable;

/**
 * The values of one vector as text: what DuckDB's cast to {@code VARCHAR} gives. An instance reads the buffers that the
 * vector had when it was made, so make one for each batch. It serves one thread at a time.
 *
 * <p>A type or value that has no text raises an {@link UnprintableValueException} that names the column.
 */
public final class ValueText {
    private final String column;
    private final Printer printer;
    private final boolean plain;
    private @Nullable Utf8Buffer scratch;

    private ValueText(String column, Printer printer) {
        this.column = column;
        this.printer = printer;
        this.plain = printer.isPlain();
    }

    public static ValueText of(FieldVector vector, DictionaryProvider dictionaries) {
        try {
            return new ValueText(vector.getName(), Printers.of(vector, dictionaries));
        } catch (UnprintableValueException e) {
            throw e.inColumn(vector.getName());
        }
    }

    public boolean isNull(int row) {
        return printer.isNull(row);
    }

    /** The text, or null for a null. */
    public @Nullable String text(int row) {
        if (isNull(row)) {
            return null;
        }
        Utf8Buffer buffer = scratch == null ? new Utf8Buffer() : scratch;
        buffer.truncate(0);
        append(row, buffer);
        scratch = buffer.length() <= 4096 ? buffer : null;
        return buffer.toString();
    }

    /** Appends the text of a row that is not null. It is always valid UTF-8. */
    public void append(int row, Utf8Buffer out) {
        try {
            printer.append(row, out);
        } catch (UnprintableValueException e) {
            throw e.inColumn(column);
        }
    }

    /** Appends any row, null or not, as valid JSON on one line. */
    public void appendJson(int row, Utf8Buffer out) {
        try {
            printer.appendJsonOrNull(row, out);
        } catch (UnprintableValueException e) {
            throw e.inColumn(column);
        }
    }

    /** Whether the type's texts are never empty and hold only ASCII letters, digits, spaces and {@code +-.:()}. */
    public boolean isPlain() {
        return plain;
    }
}
