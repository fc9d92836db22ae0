package dev.pintail.data.rows;

import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;

/** A format in which a row's bytes depend on no other row. Several threads call one instance at once. */
public interface RowFormat {
    /** What {@link #appendRow} is given for a column of a batch. */
    default ValueText prepare(ValueText column) {
        return column;
    }

    /** What comes before the rows. */
    default void appendStart(Utf8Buffer out) {}

    /** Appends row {@code row} of a batch, which has {@code position} rows of the result before it. */
    void appendRow(ValueText[] columns, int row, long position, Utf8Buffer out);

    /** What comes after the rows. */
    default void appendEnd(Utf8Buffer out) {}
}
