package dev.pintail.data.orc;

import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;

/** The table from Arrow types to ORC's. Its integers are signed, so an unsigned one takes the next width. */
enum OrcType {
    BOOLEAN(0),
    BYTE(1),
    SHORT(2),
    INT(3),
    LONG(4),
    FLOAT(5),
    DOUBLE(6),
    STRING(7),
    BINARY(8),
    TIMESTAMP(9),
    LIST(10),
    MAP(11),
    STRUCT(12),
    DECIMAL(14),
    DATE(15),
    INSTANT(18);

    final int code;

    OrcType(int code) {
        this.code = code;
    }

    static OrcType of(ArrowType type) {
        return switch (type.getTypeID()) {
            case Bool -> BOOLEAN;
            case Int -> ofInteger((ArrowType.Int) type);
            case FloatingPoint ->
                ((ArrowType.FloatingPoint) type).getPrecision() == FloatingPointPrecision.DOUBLE ? DOUBLE : FLOAT;
            case Utf8, LargeUtf8, Null -> STRING;
            case Binary, LargeBinary, FixedSizeBinary -> BINARY;
            case Decimal -> DECIMAL;
            case Date -> DATE;
            case Timestamp -> {
                String zone = ((ArrowType.Timestamp) type).getTimezone();
                yield zone == null || zone.isEmpty() ? TIMESTAMP : INSTANT;
            }
            case List, LargeList -> LIST;
            case Map -> MAP;
            case Struct -> STRUCT;
            default -> throw new IllegalArgumentException("ORC has no type for " + type);
        };
    }

    private static OrcType ofInteger(ArrowType.Int type) {
        return switch (type.getBitWidth() * (type.getIsSigned() ? 1 : 2)) {
            case 8 -> BYTE;
            case 16 -> SHORT;
            case 32 -> INT;
            case 64 -> LONG;
            default -> DECIMAL;
        };
    }
}
