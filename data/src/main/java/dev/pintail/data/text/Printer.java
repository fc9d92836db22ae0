package dev.pintail.data.text;

import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.FieldVector;
import org.jspecify.annotations.Nullable;

/** Prints the values of one vector, at any depth of a column. */
abstract class Printer {
    /** Absent when every row is valid. */
    private final @Nullable ArrowBuf validity;

    /** For a vector with a validity bitmap. */
    Printer(FieldVector vector) {
        validity = vector.getNullCount() == 0 ? null : vector.getValidityBuffer();
    }

    /** For a printer that overrides {@link #isNull}. */
    Printer() {
        validity = null;
    }

    boolean isNull(int row) {
        return validity != null && (validity.getByte(row >> 3) >> (row & 7) & 1) == 0;
    }

    /** Whether the vector has no validity bitmap to read, which settles it unless {@link #isNull} is overridden. */
    final boolean isAllValid() {
        return validity == null;
    }

    /** The row is not null. */
    abstract void append(int row, Utf8Buffer out);

    /** The row is not null. By default its text becomes a string. */
    void appendJson(int row, Utf8Buffer out) {
        out.append('"');
        int start = out.length();
        append(row, out);
        if (!isPlain()) {
            JsonText.escape(out, start);
        }
        out.append('"');
    }

    /** See {@link ValueText#isPlain}. */
    boolean isPlain() {
        return false;
    }

    /** Whether the type holds other values, in which case its text is never quoted inside another. */
    boolean isNested() {
        return false;
    }

    /** Appends a row as a part of a list, struct or map. */
    final void appendElement(int row, Utf8Buffer out) {
        if (isNull(row)) {
            out.append("NULL");
            return;
        }
        int start = out.length();
        append(row, out);
        if (!isNested()) {
            ElementQuoting.quoteIfNeeded(out, start);
        }
    }

    final void appendJsonOrNull(int row, Utf8Buffer out) {
        if (isNull(row)) {
            out.append("null");
        } else {
            appendJson(row, out);
        }
    }
}
