package dev.pintail.adbc.internal.cdata;

import java.util.StringJoiner;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.IntervalUnit;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.UnionMode;
import org.apache.arrow.vector.types.pojo.ArrowType;

/** The format strings of the C data interface. */
final class TypeFormat {
    // Each of these lists its letters in the order of an enum's flatbuffer ids, or of doubling widths.
    private static final String SIGNED = "csil";
    private static final String UNSIGNED = "CSIL";
    private static final String FLOATS = "efg";
    private static final String TIME_UNITS = "smun";
    private static final String DATE_UNITS = "Dm";
    private static final String INTERVAL_UNITS = "MDn";

    private TypeFormat() {}

    static ArrowType parse(String format, boolean keysSorted) throws AdbcException {
        try {
            return switch (format) {
                case "n" -> ArrowType.Null.INSTANCE;
                case "b" -> ArrowType.Bool.INSTANCE;
                case "c", "s", "i", "l" -> new ArrowType.Int(8 << SIGNED.indexOf(format), true);
                case "C", "S", "I", "L" -> new ArrowType.Int(8 << UNSIGNED.indexOf(format), false);
                case "e", "f", "g" ->
                    new ArrowType.FloatingPoint(FloatingPointPrecision.fromFlatbufID(id(FLOATS, format, 0)));
                case "z" -> ArrowType.Binary.INSTANCE;
                case "Z" -> ArrowType.LargeBinary.INSTANCE;
                case "vz" -> ArrowType.BinaryView.INSTANCE;
                case "u" -> ArrowType.Utf8.INSTANCE;
                case "U" -> ArrowType.LargeUtf8.INSTANCE;
                case "vu" -> ArrowType.Utf8View.INSTANCE;
                case "tdD", "tdm" -> new ArrowType.Date(DateUnit.fromFlatbufID(id(DATE_UNITS, format, 2)));
                case "tts", "ttm" -> new ArrowType.Time(timeUnit(format), 32);
                case "ttu", "ttn" -> new ArrowType.Time(timeUnit(format), 64);
                case "tDs", "tDm", "tDu", "tDn" -> new ArrowType.Duration(timeUnit(format));
                case "tiM", "tiD", "tin" ->
                    new ArrowType.Interval(IntervalUnit.fromFlatbufID(id(INTERVAL_UNITS, format, 2)));
                case "+l" -> ArrowType.List.INSTANCE;
                case "+L" -> ArrowType.LargeList.INSTANCE;
                case "+vl" -> ArrowType.ListView.INSTANCE;
                case "+vL" -> ArrowType.LargeListView.INSTANCE;
                case "+s" -> ArrowType.Struct.INSTANCE;
                case "+m" -> new ArrowType.Map(keysSorted);
                case "+r" -> ArrowType.RunEndEncoded.INSTANCE;
                default -> parseWithParameters(format);
            };
        } catch (NumberFormatException | IndexOutOfBoundsException malformed) {
            throw unknown(format);
        }
    }

    private static ArrowType parseWithParameters(String format) throws AdbcException {
        int colon = format.indexOf(':');
        String rest = format.substring(colon + 1);
        return switch (format.substring(0, colon + 1)) {
            case "tss:", "tsm:", "tsu:", "tsn:" ->
                new ArrowType.Timestamp(timeUnit(format), rest.isEmpty() ? null : rest);
            case "w:" -> new ArrowType.FixedSizeBinary(Integer.parseInt(rest));
            case "+w:" -> new ArrowType.FixedSizeList(Integer.parseInt(rest));
            case "+us:" -> new ArrowType.Union(UnionMode.Sparse, numbers(rest));
            case "+ud:" -> new ArrowType.Union(UnionMode.Dense, numbers(rest));
            case "d:" -> {
                int[] parts = numbers(rest);
                yield new ArrowType.Decimal(parts[0], parts[1], parts.length > 2 ? parts[2] : 128);
            }
            default -> throw unknown(format);
        };
    }

    static String format(ArrowType type, int childCount) throws AdbcException {
        return switch (type.getTypeID()) {
            case Null -> "n";
            case Bool -> "b";
            case Int -> {
                ArrowType.Int integer = (ArrowType.Int) type;
                int index = Integer.numberOfTrailingZeros(integer.getBitWidth() / 8);
                yield String.valueOf((integer.getIsSigned() ? SIGNED : UNSIGNED).charAt(index));
            }
            case FloatingPoint ->
                String.valueOf(FLOATS.charAt(
                        ((ArrowType.FloatingPoint) type).getPrecision().getFlatbufID()));
            case Binary -> "z";
            case LargeBinary -> "Z";
            case BinaryView -> "vz";
            case Utf8 -> "u";
            case LargeUtf8 -> "U";
            case Utf8View -> "vu";
            case Date ->
                "td" + DATE_UNITS.charAt(((ArrowType.Date) type).getUnit().getFlatbufID());
            case Time -> "tt" + letter(((ArrowType.Time) type).getUnit());
            case Duration -> "tD" + letter(((ArrowType.Duration) type).getUnit());
            case Interval ->
                "ti"
                        + INTERVAL_UNITS.charAt(
                                ((ArrowType.Interval) type).getUnit().getFlatbufID());
            case Timestamp -> {
                ArrowType.Timestamp timestamp = (ArrowType.Timestamp) type;
                String zone = timestamp.getTimezone();
                yield "ts" + letter(timestamp.getUnit()) + ":" + (zone == null ? "" : zone);
            }
            case Decimal -> {
                ArrowType.Decimal decimal = (ArrowType.Decimal) type;
                String width = decimal.getBitWidth() == 256 ? ",256" : "";
                yield "d:" + decimal.getPrecision() + "," + decimal.getScale() + width;
            }
            case FixedSizeBinary -> "w:" + ((ArrowType.FixedSizeBinary) type).getByteWidth();
            case FixedSizeList -> "+w:" + ((ArrowType.FixedSizeList) type).getListSize();
            case List -> "+l";
            case LargeList -> "+L";
            case ListView -> "+vl";
            case LargeListView -> "+vL";
            case Struct -> "+s";
            case Map -> "+m";
            case RunEndEncoded -> "+r";
            case Union -> {
                ArrowType.Union union = (ArrowType.Union) type;
                StringJoiner ids = new StringJoiner(",", union.getMode() == UnionMode.Dense ? "+ud:" : "+us:", "");
                for (int i = 0; i < childCount; i++) {
                    ids.add(Integer.toString(typeId(union, i)));
                }
                yield ids.toString();
            }
            default -> throw unknown(type.toString());
        };
    }

    /** The id that marks a union's member; a union that lists no ids numbers its members from 0. */
    static int typeId(ArrowType.Union union, int member) {
        int[] ids = union.getTypeIds();
        return ids == null || ids.length == 0 ? member : ids[member];
    }

    /** The bytes that one value of a fixed-width type other than Bool takes. */
    static int byteWidth(ArrowType type) {
        return switch (type.getTypeID()) {
            case Int -> ((ArrowType.Int) type).getBitWidth() / 8;
            case FloatingPoint ->
                2 << ((ArrowType.FloatingPoint) type).getPrecision().getFlatbufID();
            case Decimal -> ((ArrowType.Decimal) type).getBitWidth() / 8;
            case FixedSizeBinary -> ((ArrowType.FixedSizeBinary) type).getByteWidth();
            case Date -> 4 << ((ArrowType.Date) type).getUnit().getFlatbufID();
            case Time -> ((ArrowType.Time) type).getBitWidth() / 8;
            case Interval -> 4 << ((ArrowType.Interval) type).getUnit().getFlatbufID();
            case Timestamp, Duration -> 8;
            default -> throw new IllegalArgumentException(type + " has no fixed width");
        };
    }

    private static short id(String letters, String format, int position) {
        return (short) letters.indexOf(format.charAt(position));
    }

    private static TimeUnit timeUnit(String format) {
        return TimeUnit.fromFlatbufID(id(TIME_UNITS, format, 2));
    }

    private static char letter(TimeUnit unit) {
        return TIME_UNITS.charAt(unit.getFlatbufID());
    }

    private static int[] numbers(String list) {
        String[] parts = list.isEmpty() ? new String[0] : list.split(",", -1);
        int[] numbers = new int[parts.length];
        for (int i = 0; i < parts.length; i++) {
            numbers[i] = Integer.parseInt(parts[i]);
        }
        return numbers;
    }

    private static AdbcException unknown(String format) {
        return AdbcException.notImplemented("the Arrow type '" + format + "' is not supported");
    }
}
