package dev.pintail.data.text;

import java.util.Arrays;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.TimeUnit;

/** Values in Parquet's variant encoding, printed as the typed value that DuckDB would make of each. */
final class VariantPrinter extends Printer {
    private static final int MAX_DEPTH = 1000;

    // The low two bits of a value's first byte; 2 is an object.
    private static final int PRIMITIVE = 0;
    private static final int SHORT_STRING = 1;
    private static final int ARRAY = 3;

    // The other six bits of a primitive's.
    private static final int NULL = 0;
    private static final int TRUE = 1;
    private static final int FALSE = 2;
    private static final int INT8 = 3;
    private static final int INT16 = 4;
    private static final int INT32 = 5;
    private static final int INT64 = 6;
    private static final int DOUBLE = 7;
    private static final int DECIMAL4 = 8;
    private static final int DECIMAL8 = 9;
    private static final int DECIMAL16 = 10;
    private static final int DATE = 11;
    private static final int MICROS_UTC = 12;
    private static final int MICROS = 13;
    private static final int FLOAT = 14;
    private static final int BINARY = 15;
    private static final int STRING = 16;
    private static final int TIME = 17;
    private static final int NANOS_UTC = 18;
    private static final int NANOS = 19;
    private static final int UUID = 20;
    private static final int CONTAINER = -1;

    private final ByteStrings metadataColumn;
    private final FieldVector valueVector;
    private final ByteStrings valueColumn;
    /** The current row: its metadata, which holds the names of members, and then its value. */
    private final Utf8Buffer raw = new Utf8Buffer();

    VariantPrinter(FieldVector vector) {
        super(vector);
        if (vector.getChildrenFromFields().size() != 2) {
            throw Printers.unknown("a shredded variant");
        }
        metadataColumn = new ByteStrings(child(vector, "metadata"));
        valueVector = child(vector, "value");
        valueColumn = new ByteStrings(valueVector);
    }

    private static FieldVector child(FieldVector vector, String name) {
        for (FieldVector child : vector.getChildrenFromFields()) {
            if (child.getName().equals(name)) {
                return child;
            }
        }
        throw Printers.unknown("a variant without a " + name + " field");
    }

    @Override
    boolean isNull(int row) {
        return super.isNull(row) || valueVector.isNull(row);
    }

    @Override
    boolean isNested() {
        return true;
    }

    @Override
    void append(int row, Utf8Buffer out) {
        appendValue(load(row), false, false, 0, out);
    }

    @Override
    void appendJson(int row, Utf8Buffer out) {
        appendValue(load(row), true, false, 0, out);
    }

    private int load(int row) {
        raw.truncate(0);
        metadataColumn.copy(row, raw);
        int value = raw.length();
        valueColumn.copy(row, raw);
        return value;
    }

    private void appendValue(int at, boolean json, boolean quoted, int depth, Utf8Buffer out) {
        if (depth > MAX_DEPTH) {
            throw new UnprintableValueException("a variant is nested more than " + MAX_DEPTH + " deep");
        }
        int type = typeAt(at);
        int start = out.length();
        if (type == NULL) {
            out.append(json ? "null" : "NULL");
        } else if (type == CONTAINER && (size(at, 1) & 3) == ARRAY) {
            appendArray(at, json, depth, out);
        } else if (type == CONTAINER) {
            appendObject(at, json, depth, out);
        } else if (type < DATE || type == FLOAT) {
            appendNumber(type, at + 1, json ? FloatText.Style.JSON : FloatText.Style.SQL, out);
        } else if (json) {
            out.append('"');
            appendString(type, at, out);
            JsonText.escape(out, start + 1);
            out.append('"');
        } else {
            appendString(type, at, out);
            if (quoted) {
                ElementQuoting.quoteIfNeeded(out, start);
            }
        }
    }

    private int typeAt(int at) {
        int header = size(at, 1);
        return switch (header & 3) {
            case PRIMITIVE -> header >> 2;
            case SHORT_STRING -> STRING;
            default -> CONTAINER;
        };
    }

    private void appendNumber(int type, int at, FloatText.Style style, Utf8Buffer out) {
        switch (type) {
            case TRUE, FALSE -> out.append(type == TRUE ? "true" : "false");
            case INT8, INT16, INT32, INT64 -> Digits.appendSigned(signed(at, 1 << (type - INT8)), out);
            case DOUBLE -> FloatText.appendDouble(signed(at, 8), style, out);
            case FLOAT -> FloatText.appendFloat((int) signed(at, 4), style, out);
            case DECIMAL4, DECIMAL8, DECIMAL16 -> {
                int[] limbs = new int[1 << (type - DECIMAL4)];
                for (int i = 0; i < limbs.length; i++) {
                    limbs[i] = (int) signed(at + 1 + 4 * i, 4);
                }
                Digits.appendWide(limbs, true, size(at, 1), true, out);
            }
            default -> throw malformed();
        }
    }

    private void appendString(int type, int header, Utf8Buffer out) {
        int at = header + 1;
        switch (type) {
            case DATE -> TemporalText.appendDate((int) signed(at, 4), out);
            case TIME -> TemporalText.appendTime(signed(at, 8), TimeUnit.MICROSECOND, out);
            case MICROS, MICROS_UTC, NANOS, NANOS_UTC ->
                TemporalText.appendTimestamp(
                        signed(at, 8),
                        type <= MICROS ? TimeUnit.MICROSECOND : TimeUnit.NANOSECOND,
                        type == MICROS_UTC || type == NANOS_UTC ? ZoneOffsets.UTC : null,
                        out);
            case BINARY -> BytesText.toBlob(out, copy(at + 4, size(at, 4), out));
            case UUID -> BytesText.toUuid(out, copy(at, 16, out));
            case STRING -> {
                int first = size(header, 1);
                boolean inline = (first & 3) == SHORT_STRING;
                BytesText.markInvalidUtf8(out, inline ? copy(at, first >> 2, out) : copy(at + 4, size(at, 4), out));
            }
            default -> throw new UnprintableValueException("a variant holds the unknown type " + type);
        }
    }

    private void appendArray(int at, boolean json, int depth, Utf8Buffer out) {
        int header = size(at, 1) >> 2;
        int offsetWidth = (header & 3) + 1;
        int countWidth = (header & 4) == 0 ? 1 : 4;
        int count = size(at + 1, countWidth);
        int offsets = at + 1 + countWidth;
        int items = within(offsets + (count + 1L) * offsetWidth);

        // Items of one type make a typed list, whose texts are quoted. Mixed items stay variants, which never are.
        boolean uniform = !json;
        for (int i = 1; uniform && i < count; i++) {
            uniform = typeAt(follow(items, offsets, i, offsetWidth)) == typeAt(follow(items, offsets, 0, offsetWidth));
        }
        out.append('[');
        for (int i = 0; i < count; i++) {
            out.append(i == 0 ? "" : json ? "," : ", ");
            appendValue(follow(items, offsets, i, offsetWidth), json, uniform, depth + 1, out);
        }
        out.append(']');
    }

    /** A member: where its name lies in the metadata, and where its value starts. */
    private record Member(int nameStart, int nameEnd, int value) {}

    private void appendObject(int at, boolean json, int depth, Utf8Buffer out) {
        Member[] members = members(at);
        // DuckDB makes a map, not a struct, of an object whose only member has no name.
        boolean map = !json && members.length == 1 && members[0].nameStart == members[0].nameEnd;
        out.append('{');
        for (int i = 0; i < members.length; i++) {
            Member member = members[i];
            out.append(i == 0 ? "" : json ? "," : ", ");
            out.append(json ? "\"" : "");
            int start = copy(member.nameStart, member.nameEnd - member.nameStart, out);
            BytesText.markInvalidUtf8(out, start);
            if (json) {
                JsonText.escape(out, start);
            } else if (map) {
                ElementQuoting.quoteIfNeeded(out, start);
            } else {
                ElementQuoting.quote(out, start);
            }
            out.append(json ? "\":" : map ? "=" : ": ");
            appendValue(member.value, json, true, depth + 1, out);
        }
        out.append('}');
    }

    /** In the order of their names. */
    private Member[] members(int at) {
        int nameWidth = (size(0, 1) >> 6) + 1;
        int nameOffsets = 1 + nameWidth;
        int nameCount = size(1, nameWidth);
        int names = within(nameOffsets + (nameCount + 1L) * nameWidth);

        int header = size(at, 1) >> 2;
        int offsetWidth = (header & 3) + 1;
        int idWidth = (header >> 2 & 3) + 1;
        int countWidth = (header & 16) == 0 ? 1 : 4;
        int count = size(at + 1, countWidth);
        int ids = at + 1 + countWidth;
        int offsets = within(ids + (long) count * idWidth);
        int values = within(offsets + (count + 1L) * offsetWidth);

        var members = new Member[count];
        for (int i = 0; i < count; i++) {
            int id = size(ids + i * idWidth, idWidth);
            int nameStart = follow(names, nameOffsets, id, nameWidth);
            int nameEnd = follow(names, nameOffsets, id + 1, nameWidth);
            if (id >= nameCount || nameEnd < nameStart) {
                throw malformed();
            }
            members[i] = new Member(nameStart, nameEnd, follow(values, offsets, i, offsetWidth));
        }
        byte[] bytes = raw.array();
        Arrays.sort(
                members,
                (a, b) -> Arrays.compareUnsigned(bytes, a.nameStart, a.nameEnd, bytes, b.nameStart, b.nameEnd));
        return members;
    }

    /** The position that an entry in a table of offsets from {@code base} points at. */
    private int follow(int base, int table, int index, int width) {
        return within((long) base + size(within(table + (long) index * width), width));
    }

    private int copy(int at, int length, Utf8Buffer out) {
        int start = out.length();
        out.append(raw.array(), at, within((long) at + length));
        return start;
    }

    /** An unsigned little-endian number of up to four bytes. */
    private int size(int at, int width) {
        long value = signed(at, width) & ((1L << (8 * width)) - 1);
        if (value >= Integer.MAX_VALUE) {
            throw malformed();
        }
        return (int) value;
    }

    private long signed(int at, int width) {
        int end = within((long) at + width);
        byte[] bytes = raw.array();
        long value = bytes[end - 1];
        for (int i = end - 2; i >= at; i--) {
            value = value << 8 | (bytes[i] & 0xFF);
        }
        return value;
    }

    private int within(long position) {
        if (position > raw.length()) {
            throw malformed();
        }
        return (int) position;
    }

    private static UnprintableValueException malformed() {
        return new UnprintableValueException("a variant is malformed");
    }
}
