package dev.pintail.data.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.Decimal256Vector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VarBinaryVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VariableWidthFieldVector;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.complex.RunEndEncodedVector;
import org.apache.arrow.vector.complex.StructVector;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider.MapDictionaryProvider;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.IntervalUnit;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.UnionMode;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arrow data that other drivers send and DuckDB does not. */
class ArrowTypesTest {
    private static final ArrowType INT = new ArrowType.Int(32, true);

    private final BufferAllocator allocator = new RootAllocator();
    private final MapDictionaryProvider dictionaries = new MapDictionaryProvider();
    private final List<FieldVector> vectors = new ArrayList<>();

    @AfterEach
    void free() {
        vectors.forEach(FieldVector::close);
        allocator.close();
    }

    private FieldVector vector(FieldType type, Field... children) {
        FieldVector vector = new Field("c", type, List.of(children)).createVector(allocator);
        vectors.add(vector);
        vector.allocateNew();
        return vector;
    }

    private FieldVector vector(ArrowType type, Field... children) {
        return vector(FieldType.nullable(type), children);
    }

    private static FieldType extension(String name, String parameters, ArrowType storage) {
        return new FieldType(
                true, storage, null, Map.of("ARROW:extension:name", name, "ARROW:extension:metadata", parameters));
    }

    private List<String> texts(FieldVector vector, int count) {
        vector.setValueCount(count);
        ValueText text = ValueText.of(vector, dictionaries);
        return IntStream.range(0, count).mapToObj(text::text).toList();
    }

    /** The text of one value, given as the little-endian words of its storage. */
    private String text(ArrowType type, long... words) {
        var vector = (BaseFixedWidthVector) vector(type);
        vector.setIndexDefined(0);
        for (int i = 0; i < words.length; i++) {
            vector.getDataBuffer().setLong(8L * i, words[i]);
        }
        return texts(vector, 1).get(0);
    }

    private FieldVector bytes(FieldType type, byte[] value) {
        var vector = (VariableWidthFieldVector) vector(type);
        vector.setSafe(0, value);
        vector.setValueCount(1);
        return vector;
    }

    @Test
    void datesAndTimesInOtherUnits() {
        assertThat(text(new ArrowType.Date(DateUnit.MILLISECOND), -86_400_000)).isEqualTo("1969-12-31");
        assertThat(text(new ArrowType.Time(TimeUnit.SECOND, 32), 3723)).isEqualTo("01:02:03");
        assertThat(text(new ArrowType.Time(TimeUnit.MILLISECOND, 32), 3_723_040))
                .isEqualTo("01:02:03.04");
        assertThat(text(new ArrowType.Timestamp(TimeUnit.SECOND, null), Long.MAX_VALUE - 1))
                .isEqualTo("292277026596-12-04 15:30:06");
    }

    @Test
    void zones() {
        assertThat(text(new ArrowType.Timestamp(TimeUnit.MILLISECOND, "-03:30"), -1))
                .isEqualTo("1969-12-31 20:29:59.999-03:30");
        assertThat(text(new ArrowType.Timestamp(TimeUnit.SECOND, "Asia/Tokyo"), 0))
                .isEqualTo("1970-01-01 09:00:00+09");
        assertThatThrownBy(() -> text(new ArrowType.Timestamp(TimeUnit.SECOND, "Mars/O'lympus"), 0))
                .hasMessage("cannot print column \"c\": its time zone, Mars/O'lympus, is unknown");
    }

    @Test
    void durationsAndIntervals() {
        assertThat(text(new ArrowType.Duration(TimeUnit.MILLISECOND), -90_000_500))
                .isEqualTo("-25:00:00.5");
        assertThat(text(new ArrowType.Duration(TimeUnit.NANOSECOND), Long.MIN_VALUE))
                .isEqualTo("-2562047:47:16.854775808");
        assertThat(text(new ArrowType.Duration(TimeUnit.SECOND), Long.MIN_VALUE))
                .isEqualTo("-2562047788015215:30:08");
        assertThat(text(new ArrowType.Interval(IntervalUnit.YEAR_MONTH), 14)).isEqualTo("1 year 2 months");
        assertThat(text(new ArrowType.Interval(IntervalUnit.DAY_TIME), 1500L << 32 | 2))
                .isEqualTo("2 days 00:00:01.5");
        assertThat(text(new ArrowType.Interval(IntervalUnit.MONTH_DAY_NANO), 1, 36_000_000_000_008L))
                .isEqualTo("1 month 10:00:00.000000008");
    }

    @Test
    void halfFloatsWidenToFloats() {
        assertThat(text(new ArrowType.FloatingPoint(FloatingPointPrecision.HALF), 0xBE00))
                .isEqualTo("-1.5");
        assertThat(text(new ArrowType.FloatingPoint(FloatingPointPrecision.HALF), 0x7C00))
                .isEqualTo("inf");
    }

    @Test
    void decimalsOfAnyWidthAndScale() {
        String widest = "-" + "9".repeat(70) + ".000001";
        var vector = (Decimal256Vector) vector(new ArrowType.Decimal(76, 6, 256));
        vector.set(0, new BigDecimal(widest));
        vector.set(1, new BigDecimal("0.000020"));
        assertThat(texts(vector, 3)).containsExactly(widest, "0.000020", null);
        assertThat(text(new ArrowType.Decimal(5, -3, 128), 12, 0)).isEqualTo("12000");
        assertThat(text(new ArrowType.Decimal(5, -3, 128), 0, 0)).isEqualTo("0");
        assertThat(text(new ArrowType.Decimal(20, 1, 128), Long.MIN_VALUE, -1)).isEqualTo("-922337203685477580.8");
    }

    @ParameterizedTest
    @CsvSource({
        "41ff42, A\\xFFB",
        "c3a9e69d, é\\xE6\\x9D",
        "c080, \\xC0\\x80",
        "eda080, \\xED\\xA0\\x80",
        "f4908080f09fa686, \\xF4\\x90\\x80\\x80🦆"
    })
    void invalidUtf8IsMarked(String hex, String text) {
        for (ArrowType type : List.of(new ArrowType.Utf8(), new ArrowType.LargeUtf8(), new ArrowType.Utf8View())) {
            assertThat(texts(bytes(FieldType.nullable(type), HexFormat.of().parseHex(hex)), 2))
                    .containsExactly(text, null);
        }
    }

    @Test
    void fixedSizeBinaryIsABlob() {
        assertThat(text(new ArrowType.FixedSizeBinary(3), 0x5C0041)).isEqualTo("A\\x00\\x5C");
    }

    @Test
    void denseUnionWithItsOwnTypeIds() {
        var union = (DenseUnionVector) vector(
                new ArrowType.Union(UnionMode.Dense, new int[] {5, 2}),
                Field.nullable("n", INT),
                Field.nullable("s", new ArrowType.Utf8()));
        ((IntVector) union.getVectorByType((byte) 5)).setSafe(0, 7);
        ((VarCharVector) union.getVectorByType((byte) 2)).setSafe(0, "x".getBytes(UTF_8));
        byte[] ids = {2, 5, 2};
        for (int row = 0; row < ids.length; row++) {
            union.setTypeId(row, ids[row]);
            union.setOffset(row, row / 2);
        }
        assertThat(texts(union, 3)).containsExactly("x", "7", null);
    }

    @Test
    void runsOfValues() {
        var runs = (RunEndEncodedVector)
                vector(new ArrowType.RunEndEncoded(), Field.notNullable("ends", INT), Field.nullable("values", INT));
        int[] ends = {2, 3, 5};
        for (int i = 0; i < ends.length; i++) {
            ((IntVector) runs.getRunEndsVector()).setSafe(i, ends[i]);
        }
        ((IntVector) runs.getValuesVector()).setSafe(0, 7);
        ((IntVector) runs.getValuesVector()).setSafe(2, 9);
        runs.getChildrenFromFields().forEach(child -> child.setValueCount(3));
        assertThat(texts(runs, 5)).containsExactly("7", "7", null, "9", "9");
    }

    @Test
    void dictionaryMayHoldANull() {
        var encoding = new DictionaryEncoding(3, false, (ArrowType.Int) INT);
        FieldVector values = bytes(FieldType.nullable(new ArrowType.Utf8()), "x".getBytes(UTF_8));
        values.setValueCount(2);
        dictionaries.put(new Dictionary(values, encoding));
        var indices = (IntVector) vector(new FieldType(true, INT, encoding));
        indices.set(0, 1);
        indices.set(1, 0);
        assertThat(texts(indices, 3)).containsExactly(null, "x", null);
    }

    @Test
    void unknownExtensionPrintsAsItsStorage() {
        String postgres = "{\"type_name\": \"numeric\", \"vendor_name\": \"PostgreSQL\"}";
        FieldVector vector = bytes(extension("arrow.opaque", postgres, new ArrowType.Utf8()), "NaN".getBytes(UTF_8));
        assertThat(texts(vector, 1)).containsExactly("NaN");
    }

    @Test
    void unknownTypeIsAnErrorThatNamesTheColumn() {
        String novel = "{\"type_name\":\"novel\",\"vendor_name\":\"DuckDB\"}";
        FieldVector list = vector(
                new ArrowType.List(),
                new Field("item", extension("arrow.opaque", novel, new ArrowType.Binary()), null));
        assertThatThrownBy(() -> ValueText.of(list, dictionaries))
                .isInstanceOf(UnprintableValueException.class)
                .hasMessageContainingAll("column \"c\"", "novel");
    }

    @Test
    void geometryInBigEndianWithAnSrid() {
        FieldType type = extension("geoarrow.wkb", "", new ArrowType.Binary());
        String point = "0020000001000010e6" + "3ff0000000000000" + "4004000000000000";
        assertThat(texts(bytes(type, HexFormat.of().parseHex(point)), 1)).containsExactly("POINT (1 2.5)");
        assertThatThrownBy(() -> texts(bytes(type, HexFormat.of().parseHex("0102000000ffffffff")), 1))
                .hasMessage("cannot print column \"c\": a geometry is cut short");
    }

    @ParameterizedTest
    @CsvSource({"''", "18", "40ffffff7f", "13ffffff7f", "020100000100", "fc"})
    void malformedVariantIsAnError(String hex) {
        var variant = (StructVector) vector(
                extension("arrow.parquet.variant", "", new ArrowType.Struct()),
                Field.nullable("metadata", new ArrowType.Binary()),
                Field.nullable("value", new ArrowType.Binary()));
        variant.setIndexDefined(0);
        ((VarBinaryVector) variant.getChild("metadata")).setSafe(0, new byte[] {1, 0, 0});
        ((VarBinaryVector) variant.getChild("value")).setSafe(0, HexFormat.of().parseHex(hex));
        assertThatThrownBy(() -> texts(variant, 1)).hasMessageStartingWith("cannot print column \"c\": a variant");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            { "a" : [ 1.50 , -0e+1 , { } , [ ] ] , "b c" : null }  => {"a":[1.50,-0e+1,{},[]],"b c":null}
            [nan, -Infinity, INF, true,]                           => ["NaN","-Infinity","Infinity",true]
            {"a": "\\u00e9\\"",}                                   => {"a":"\\u00e9\\""}
            [1 2]                                                  => "[1 2]"
            [,]                                                    => "[,]"
            [1}                                                    => "[1}"
            {1:2}                                                  => "{1:2}"
            01                                                     => "01"
            1.                                                     => "1."
            [[                                                     => "[["
            "\\x"                                                  => "\\"\\\\x\\""
            ``                                                     => ""
            """)
    void jsonIsEmbeddedIfItIsJsonAndAStringIfNot(String stored, String json) {
        FieldVector vector = bytes(extension("arrow.json", "", new ArrowType.Utf8()), stored.getBytes(UTF_8));
        var out = new Utf8Buffer();
        ValueText.of(vector, dictionaries).appendJson(0, out);
        assertThat(out).hasToString(json);
    }
}
