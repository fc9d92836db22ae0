package dev.pintail.sqlite.engine;

import dev.pintail.driverkit.SqliteLibrary;
import java.util.HexFormat;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.util.MemoryUtil;
import org.sqlite.core.Codes;

/**
 * Where the bundled SQLite keeps a statement's current row. Reading it there takes a third of the time of two JNI calls
 * for each value, but the layout is private to SQLite. So it is used only with the library and version for which it was
 * written, and only after it has given the same values as the calls. With any other, reading is slower and no less exact.
 */
final class RowMemory {
    private static final String VERSION = "3.54.1";

    // The fields nMem, aMem and pResultRow of struct Vdbe.
    private static final int REGISTER_COUNT = 36;
    private static final int REGISTERS = 104;
    private static final int RESULT_ROW = 160;

    // struct sqlite3_value, which starts with its number.
    static final int VALUE_SIZE = 56;
    static final int BYTES = 8;
    static final int BYTE_COUNT = 16;
    static final int FLAGS = 20;
    static final int ENCODING = 22;

    // Its flags. A value may have several types at once, or be a blob whose zeros are not written out.
    static final int NULL = 0x1;
    static final int TEXT = 0x2;
    static final int INTEGER = 0x4;
    static final int REAL = 0x8;
    static final int BLOB = 0x10;
    static final int TYPE_FLAGS = 0x43F;
    static final int UTF8 = 1;

    private static final String SAMPLES =
            "select null, -9007199254740993, 7, -0.1, cast(2 as real), 'żó' || hex(1), '', x'ff00', x'', zeroblob(3)";

    /** Found out on first use of this class. */
    static final boolean KNOWN = agreesWithTheCalls();

    private RowMemory() {}

    /** The address of the current row's first value, or 0 unless the row lies among the statement's registers. */
    static long row(long statement, int columns) {
        long row = MemoryUtil.getLong(statement + RESULT_ROW);
        long offset = row - MemoryUtil.getLong(statement + REGISTERS);
        long room = (MemoryUtil.getInt(statement + REGISTER_COUNT) - (long) columns) * VALUE_SIZE;
        return offset >= 0 && offset <= room && offset % VALUE_SIZE == 0 ? row : 0;
    }

    private static boolean agreesWithTheCalls() {
        try (Engine engine = Engine.open(":memory:", Access.READ, 0);
                Prepared sample = engine.prepare(SAMPLES, Engine.NEVER)) {
            if (!SqliteLibrary.isBundled64Bit() || !engine.version().equals(VERSION) || !sample.step()) {
                return false;
            }
            ValueCursor direct = new ValueCursor(sample);
            ValueCursor called = new ValueCursor(sample);
            direct.direct = true;
            direct.startRow();
            boolean agrees = row(sample.handle(), sample.columnCount()) != 0;
            for (int column = 0; agrees && column < sample.columnCount(); column++) {
                agrees = contents(direct, column).equals(contents(called, column));
            }
            return agrees;
        } catch (AdbcException e) {
            return false;
        }
    }

    /** The value's type and bits, to compare. */
    static String contents(ValueCursor values, int column) {
        int type = values.select(column);
        if (type == Codes.SQLITE_TEXT || type == Codes.SQLITE_BLOB) {
            byte[] bytes = new byte[values.length()];
            values.copyTo(bytes, 0);
            return type + " " + HexFormat.of().formatHex(bytes);
        }
        return type + " " + values.number();
    }
}
