package dev.pintail.data.text;

import java.util.Arrays;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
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
    /** Spares the common columns a virtual call for each value. */
    private final boolean neverNull;

    private final ValueKind kind;
    private @Nullable Utf8Buffer scratch;

    /** The rows of {@code values} that make up one list. */
    public record Items(ValueText values, int start, int end) {}

    private ValueText(String column, Printer printer) {
        this.column = column;
        this.printer = printer;
        this.plain = printer.isPlain();
        this.neverNull = printer.isAllValid()
                && (printer instanceof NumberPrinter
                        || printer instanceof TemporalPrinter
                        || printer instanceof BytesPrinter);
        this.kind = ValueKind.of(printer);
    }

    public static ValueText of(FieldVector vector, DictionaryProvider dictionaries) {
        try {
            return new ValueText(vector.getName(), Printers.of(vector, dictionaries));
        } catch (UnprintableValueException e) {
            throw e.inColumn(vector.getName());
        }
    }

    public ValueKind kind() {
        return kind;
    }

    /** The same values in other spellings; absent means the usual one. Dates inside nested values keep theirs. */
    public ValueText respelled(@Nullable MomentFormat dates, @Nullable MomentFormat timestamps) {
        MomentFormat format = switch (kind) {
            case DATE -> dates;
            case TIMESTAMP, TIMESTAMP_WITH_ZONE -> timestamps;
            default -> null;
        };
        return format == null ? this : new ValueText(column, new RespelledPrinter(printer, format));
    }

    /** The same instants in UTC, whose text is exact where a zone's offset is not whole minutes. */
    public ValueText inUtc() {
        return printer instanceof TemporalPrinter.Timestamp zoned ? new ValueText(column, zoned.inUtc()) : this;
    }

    /** For a row of a {@link ValueKind#BLOB} that is not null. */
    public byte[] bytes(int row) {
        if (printer instanceof EncodedPrinter encoded) {
            return new ValueText(column, encoded.values).bytes(encoded.index(row));
        }
        Utf8Buffer raw = new Utf8Buffer();
        ((BytesPrinter) printer).copy(row, raw);
        return Arrays.copyOf(raw.array(), raw.length());
    }

    /** For a row of a {@link ValueKind#LIST} that is not null. Instants are in UTC. */
    public Items items(int row) {
        if (printer instanceof EncodedPrinter encoded) {
            return new ValueText(column, encoded.values).items(encoded.index(row));
        }
        ListPrinter list = (ListPrinter) printer;
        return new Items(new ValueText(column, list.items).inUtc(), list.start(row), list.end(row));
    }

    /** Whether each row has a type of its own, as in SQLite. */
    public boolean isMixed() {
        return printer instanceof UnionPrinter union && union.isMixed();
    }

    /** For a row of a {@linkplain #isMixed mixed} column that is not null: its one value, among others of that type. */
    public Items held(int row) {
        UnionPrinter union = (UnionPrinter) printer;
        return new Items(new ValueText(column, union.held(row)), union.index(row), union.index(row) + 1);
    }

    /** The failure for a value of this column that a format cannot hold. */
    public UnprintableValueException refusal(String reason) {
        return UnprintableValueException.ofResult("cannot write column \"" + column + "\": " + reason);
    }

    public boolean isNull(int row) {
        return !neverNull && printer.isNull(row);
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

    /** The start of a text. The value's own goes on beyond it unless it is {@code whole}. */
    public record Start(String text, boolean whole) {}

    /** At most that many bytes of the text of a row that is not null, at a cost that they bound. */
    public Start start(int row, int bytes) {
        Utf8Buffer buffer = Utf8Buffer.fixed(bytes);
        try {
            append(row, buffer);
            return new Start(buffer.toString(), true);
        } catch (Utf8Buffer.Full e) {
            return new Start(buffer.toString(), false);
        }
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

    /** Sets an empty vector to the texts, or else the JSON, of the first {@code count} rows. Nulls stay null. */
    public void fill(VarCharVector texts, int count, boolean json) {
        Utf8Buffer text = new Utf8Buffer();
        for (int row = 0; row < count; row++) {
            if (!isNull(row)) {
                text.truncate(0);
                if (json) {
                    appendJson(row, text);
                } else {
                    append(row, text);
                }
                texts.setSafe(row, text.array(), 0, text.length());
            }
        }
        texts.setValueCount(count);
    }

    /** Whether the type's texts are never empty and hold only ASCII letters, digits, spaces and {@code +-.:()}. */
    public boolean isPlain() {
        return plain;
    }
}
