package dev.pintail.sqlite.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.util.MemoryUtil;
import org.jspecify.annotations.Nullable;
import org.sqlite.core.Codes;

/** Reads the values of a statement's current row, one at a time, with text as UTF-8 if it is valid and else as it is. */
public final class ValueCursor {
    private final Prepared statement;
    private final int columns;
    private final boolean utf8;

    /** Whether to read by {@link RowMemory}. */
    boolean direct;

    private long row;
    private long number;
    private int length;

    /** The selected string is here or, if this is null, at {@link #address}. */
    private byte @Nullable [] bytes;

    private long address;

    /** For a statement that has taken its first step. */
    public ValueCursor(Prepared statement) throws AdbcException {
        this.statement = statement;
        this.columns = statement.columnCount();
        this.utf8 = statement.hasUtf8Text();
    }

    /** Reads later rows in the faster way, if there is one. Finding that out is not worth it for a small result. */
    public void expectManyRows() {
        direct = RowMemory.KNOWN;
    }

    /** Call it after each step that gives a row. */
    public void startRow() {
        row = direct ? RowMemory.row(statement.handle(), columns) : 0;
    }

    /** Moves to a column's value, and returns SQLite's code for its storage class. */
    public int select(int column) {
        if (row == 0) {
            return selectByCalls(column);
        }
        long value = row + (long) column * RowMemory.VALUE_SIZE;
        int flags = MemoryUtil.getShort(value + RowMemory.FLAGS) & RowMemory.TYPE_FLAGS;
        if (flags == RowMemory.INTEGER || flags == RowMemory.REAL) {
            number = MemoryUtil.getLong(value);
            return flags == RowMemory.INTEGER ? Codes.SQLITE_INTEGER : Codes.SQLITE_FLOAT;
        }
        number = 0;
        if (flags == RowMemory.BLOB
                || (flags == RowMemory.TEXT && MemoryUtil.getByte(value + RowMemory.ENCODING) == RowMemory.UTF8)) {
            bytes = null;
            address = MemoryUtil.getLong(value + RowMemory.BYTES);
            length = MemoryUtil.getInt(value + RowMemory.BYTE_COUNT);
            return flags == RowMemory.TEXT ? Codes.SQLITE_TEXT : Codes.SQLITE_BLOB;
        }
        return flags == RowMemory.NULL ? Codes.SQLITE_NULL : selectByCalls(column);
    }

    private int selectByCalls(int column) {
        int type = statement.type(column);
        number = type == Codes.SQLITE_INTEGER
                ? statement.integer(column)
                : type == Codes.SQLITE_FLOAT ? Double.doubleToRawLongBits(statement.real(column)) : 0;
        if (type == Codes.SQLITE_TEXT || type == Codes.SQLITE_BLOB) {
            bytes = utf8 || type == Codes.SQLITE_BLOB
                    ? statement.bytes(column)
                    : statement.text(column).getBytes(UTF_8);
            length = bytes.length;
        }
        return type;
    }

    /** The selected integer, the bits of the selected real, or 0. */
    public long number() {
        return number;
    }

    /** The bytes in the selected text or blob. */
    public int length() {
        return length;
    }

    /** Copies the selected text or blob, before the statement's next step. */
    public void copyTo(byte[] target, int offset) {
        Objects.checkFromIndexSize(offset, length, target.length);
        if (bytes != null) {
            System.arraycopy(bytes, 0, target, offset, length);
        } else if (length > 0) {
            MemoryUtil.copyFromMemory(address, target, offset, length);
        }
    }
}
