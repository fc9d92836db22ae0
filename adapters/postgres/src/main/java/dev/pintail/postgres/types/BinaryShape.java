package dev.pintail.postgres.types;

import dev.pintail.postgres.wire.Bytes;

/**
 * Tells whether bytes are a value of a type in binary form. The decoders trust that, and would otherwise take bytes of
 * the next value for a short one's, as another server that speaks the protocol might send it.
 */
public final class BinaryShape {
    private static final int MAX_DIMENSIONS = 6;
    private static final int MAX_ZONE_SECONDS = 16 * 3600 - 1;

    private BinaryShape() {}

    /** The length of the type's values if any bytes of that length are one, and otherwise -1. */
    public static int widthOf(PgType type) {
        Scalar scalar = type.scalar();
        return scalar == null
                ? -1
                : switch (scalar) {
                    case BOOL -> 1;
                    case INT2 -> 2;
                    case INT4, OID, FLOAT4 -> 4;
                    case INT8, FLOAT8, TIMESTAMP, TIMESTAMPTZ -> 8;
                    case UUID, INTERVAL -> 16;
                    default -> -1;
                };
    }

    /** For a type that {@link PgType#isBinary}, and a value that is not null and lies within the array. */
    public static boolean holds(PgType type, byte[] in, int at, int length) {
        Scalar scalar = type.scalar();
        PgType element = type.element();
        if (scalar == null) {
            return element != null ? isArray(element, in, at, at + length) : isComposite(type, in, at, at + length);
        }
        return switch (scalar) {
            case TEXT, VARCHAR, BPCHAR, NAME, ENUM, JSON, BYTEA -> true;
            case JSONB -> length >= 1 && in[at] == 1;
            case NUMERIC -> Numerics.isNumeric(in, at, length);
            case BIT, VARBIT -> length >= 4 && Bytes.intAt(in, at) >= 0 && (Bytes.intAt(in, at) + 7L) / 8 == length - 4;
            case DATE ->
                length == 4
                        && (Bytes.intAt(in, at) == Integer.MAX_VALUE
                                || Bytes.intAt(in, at) < Integer.MAX_VALUE - TimeText.EPOCH_DAYS);
            case TIME -> length == 8 && isTime(Bytes.longAt(in, at));
            case TIMETZ ->
                length == 12
                        && isTime(Bytes.longAt(in, at))
                        && Math.abs((long) Bytes.intAt(in, at + 8)) <= MAX_ZONE_SECONDS;
            default -> length == widthOf(type);
        };
    }

    private static boolean isTime(long micros) {
        return micros >= 0 && micros <= TimeText.DAY_MICROS;
    }

    private static boolean isArray(PgType element, byte[] in, int start, int end) {
        ArrayHeader header = new ArrayHeader(in, start);
        if (end - start < 12
                || header.dimensions() < 0
                || header.dimensions() > MAX_DIMENSIONS
                || header.firstElement() > end) {
            return false;
        }
        long count = header.dimensions() == 0 ? 0 : 1;
        for (int i = 0; i < header.dimensions(); i++) {
            count *= header.length(i);
            if (count > end - start || count < (header.dimensions() == 1 ? 0 : 1)) {
                return false;
            }
        }
        int at = header.firstElement();
        for (; count > 0 && at >= 0; count--) {
            at = after(element, in, at, end);
        }
        return at == end;
    }

    private static boolean isComposite(PgType type, byte[] in, int start, int end) {
        int at = end - start >= 4 && Bytes.intAt(in, start) == type.members().size() ? start + 4 : -1;
        for (PgType.Member member : type.members()) {
            if (at < 0 || end - at < 4 || Bytes.intAt(in, at) != member.type().oid()) {
                return false;
            }
            at = after(member.type(), in, at + 4, end);
        }
        return at == end;
    }

    /** Where the value whose length stands at {@code at} ends, or -1 if there is no such value before {@code end}. */
    private static int after(PgType type, byte[] in, int at, int end) {
        int length = end - at < 4 ? -2 : Bytes.intAt(in, at);
        if (length == -1) {
            return at + 4;
        }
        return length >= 0 && length <= end - at - 4 && holds(type, in, at + 4, length) ? at + 4 + length : -1;
    }
}
