package dev.pintail.data.text;

import dev.pintail.adbc.internal.cdata.Extensions;
import java.util.Locale;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.ExtensionTypeVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.complex.RunEndEncodedVector;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;

/** The table from Arrow types to their printers. */
final class Printers {
    private Printers() {}

    static Printer of(FieldVector vector, DictionaryProvider dictionaries) {
        Field field = vector.getField();
        DictionaryEncoding encoding = field.getDictionary();
        if (encoding != null && vector instanceof BaseIntVector indices) {
            Dictionary dictionary = dictionaries.lookup(encoding.getId());
            if (dictionary == null) {
                throw new UnprintableValueException("its dictionary is missing");
            }
            return new EncodedPrinter.Indexed(indices, ofValues(dictionary.getVector(), dictionaries));
        }
        return ofValues(vector, dictionaries);
    }

    private static Printer ofValues(FieldVector vector, DictionaryProvider dictionaries) {
        Field field = vector.getField();
        if (vector instanceof ExtensionTypeVector<?> extended
                && field.getType() instanceof ArrowType.ExtensionType type) {
            return ofExtension(type.extensionName(), type.serialize(), extended.getUnderlyingVector(), dictionaries);
        }
        String name = field.getMetadata().get(Extensions.NAME);
        return name == null
                ? ofStorage(vector, dictionaries)
                : ofExtension(name, Extensions.parametersOf(field), vector, dictionaries);
    }

    /** An extension that is not listed prints as the type that stores it, which is what Arrow specifies. */
    private static Printer ofExtension(
            String name, String parameters, FieldVector vector, DictionaryProvider dictionaries) {
        return switch (name) {
            case "arrow.bool8" -> new NumberPrinter.Bool(fixedWidth(vector, 1, name), 8);
            case "arrow.uuid" -> new BytesPrinter.Uuid(fixedWidth(vector, 16, name));
            case "arrow.json" -> new BytesPrinter.Json(vector);
            case "pintail.mixed" ->
                vector instanceof DenseUnionVector
                        ? new UnionPrinter(vector, dictionaries, false)
                        : ofStorage(vector, dictionaries);
            case "pintail.number" ->
                vector instanceof Float8Vector
                        ? new NumberPrinter.WholeOrReal(vector)
                        : ofStorage(vector, dictionaries);
            case "pintail.invalid_text" -> new BytesPrinter.Text(vector);
            case "arrow.parquet.variant" -> new VariantPrinter(vector);
            case "geoarrow.wkb", "ogc.wkb" -> new GeometryPrinter(vector);
            case "arrow.opaque" ->
                ofOpaque(member(parameters, "vendor_name"), member(parameters, "type_name"), vector, dictionaries);
            default -> ofStorage(vector, dictionaries);
        };
    }

    /** PostgreSQL's numeric arrives as text, which is a JSON number unless it is NaN or infinite. */
    private static Printer ofOpaque(String vendor, String type, FieldVector vector, DictionaryProvider dictionaries) {
        if (vendor.equals("DuckDB")) {
            return ofDuckDbType(type, vector);
        }
        return vendor.equals("PostgreSQL")
                        && type.equals("numeric")
                        && vector.getField().getType() instanceof ArrowType.Utf8
                ? new BytesPrinter.Json(vector)
                : ofStorage(vector, dictionaries);
    }

    private static Printer ofDuckDbType(String name, FieldVector vector) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "hugeint" -> new NumberPrinter.Wide(fixedWidth(vector, 16, name), 16, true, 0, true);
            case "uhugeint" -> new NumberPrinter.Wide(fixedWidth(vector, 16, name), 16, false, 0, true);
            case "bignum", "varint" -> new BytesPrinter.BigNumber(vector);
            case "bit" -> new BytesPrinter.Bits(vector);
            case "time_tz" -> new TemporalPrinter.ZonedTime(fixedWidth(vector, 8, name));
            default -> throw unknown("DuckDB's " + name);
        };
    }

    private static Printer ofStorage(FieldVector vector, DictionaryProvider dictionaries) {
        ArrowType type = vector.getField().getType();
        return switch (type.getTypeID()) {
            case Null -> new NullPrinter();
            case Bool -> new NumberPrinter.Bool(vector, 1);
            case Int -> new NumberPrinter.Int(vector, (ArrowType.Int) type);
            case FloatingPoint -> new NumberPrinter.Floating(vector, (ArrowType.FloatingPoint) type);
            case Decimal -> {
                var decimal = (ArrowType.Decimal) type;
                int scale = decimal.getScale();
                yield new NumberPrinter.Wide(
                        vector, decimal.getBitWidth() / 8, true, scale, decimal.getPrecision() > scale);
            }
            case Utf8, LargeUtf8, Utf8View -> new BytesPrinter.Text(vector);
            case Binary, LargeBinary, BinaryView, FixedSizeBinary -> new BytesPrinter.Blob(vector);
            case Date -> new TemporalPrinter.Date(vector, (ArrowType.Date) type);
            case Time -> new TemporalPrinter.Time(vector, (ArrowType.Time) type);
            case Timestamp -> new TemporalPrinter.Timestamp(vector, (ArrowType.Timestamp) type);
            case Duration -> new TemporalPrinter.Duration(vector, (ArrowType.Duration) type);
            case Interval -> new TemporalPrinter.Interval(vector, (ArrowType.Interval) type);
            case List, LargeList, FixedSizeList, ListView, LargeListView -> new ListPrinter(vector, dictionaries);
            case Map -> new MapPrinter(vector, dictionaries);
            case Struct -> new StructPrinter(vector, dictionaries);
            case Union -> new UnionPrinter(vector, dictionaries, true);
            case RunEndEncoded -> {
                var runs = (RunEndEncodedVector) vector;
                yield new EncodedPrinter.Runs(
                        (BaseIntVector) runs.getRunEndsVector(), of(runs.getValuesVector(), dictionaries));
            }
            default -> throw unknown(type.toString());
        };
    }

    /** The string member of an extension's flat JSON parameters, or the empty string. */
    private static String member(String json, String name) {
        int key = json.indexOf('"' + name + '"');
        int open = key < 0 ? -1 : json.indexOf('"', key + name.length() + 2);
        int close = open < 0 ? -1 : json.indexOf('"', open + 1);
        return close < 0 ? "" : json.substring(open + 1, close);
    }

    private static FieldVector fixedWidth(FieldVector vector, int bytes, String extension) {
        ArrowType type = vector.getField().getType();
        if ((type instanceof ArrowType.FixedSizeBinary binary && binary.getByteWidth() == bytes)
                || (type instanceof ArrowType.Int integer && integer.getBitWidth() == 8 * bytes)) {
            return vector;
        }
        throw unknown(extension + " stored as " + type);
    }

    static UnprintableValueException unknown(String type) {
        return new UnprintableValueException("its type, " + type + ", is not supported; cast it to text in the query");
    }
}
