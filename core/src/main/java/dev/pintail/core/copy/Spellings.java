package dev.pintail.core.copy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import dev.pintail.driverkit.values.ColumnValues;
import dev.pintail.driverkit.values.ExactText;
import dev.pintail.driverkit.values.Interval;
import dev.pintail.driverkit.values.InvalidText;
import dev.pintail.driverkit.values.TimeOfDay;
import dev.pintail.driverkit.values.ValueType;
import dev.pintail.driverkit.values.ValueType.Kind;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** One text for a value, in whichever type a database gives it back: 7 and 7.00, true and 1, a date and its ISO text. */
final class Spellings {
    private static final Pattern IDLE_END = Pattern.compile("( 00:00:00)?(\\+00:00|\\+00|Z)?$");
    private static final Pattern IDLE_ZEROS = Pattern.compile("(\\.\\d*?[1-9])0+(?!\\d)|\\.0+(?!\\d)");

    private Spellings() {}

    /** As Pintail prints it. */
    static Checksum.Spelling printed() {
        return (vector, dictionaries) -> ValueText.of(vector, dictionaries)::text;
    }

    /** A union as the JSON that stands for it in a file, and that JSON as it is. */
    static Checksum.Spelling jsonOfUnions() {
        return (vector, dictionaries) -> {
            ValueText values = ValueText.of(vector, dictionaries);
            if (!(vector.getField().getType() instanceof ArrowType.Union)) {
                return values::text;
            }
            return row -> {
                Utf8Buffer json = new Utf8Buffer();
                values.appendJson(row, json);
                return values.isNull(row) ? null : json.toString();
            };
        };
    }

    /** For a column that is sent as {@code sent}. Text that goes into a column of another type is read as that type. */
    static Checksum.Spelling of(Field sent, @Nullable Field held, DictionaryProvider dictionaries) {
        Kind kind;
        try {
            kind = ValueType.of(sent, dictionaries).kind();
            if (held != null
                    && held.getDictionary() == null
                    && held.getChildren().isEmpty()) {
                Kind stored = ValueType.of(held, dictionaries).kind();
                kind = kind == Kind.TEXT || (stored == Kind.JSON && kind != Kind.UNION) || stored == Kind.FLOAT
                        ? stored
                        : kind;
            }
        } catch (AdbcException onlyItsOwnDatabaseHoldsIt) {
            return printed();
        }
        Kind meant = kind;
        return (vector, values) -> {
            try {
                ColumnValues column = ColumnValues.of(vector, values);
                return row -> spell(column, row, meant);
            } catch (AdbcException e) {
                throw new IOException("verifying failed: " + e.getMessage(), e);
            }
        };
    }

    private static @Nullable String spell(ColumnValues column, int row, Kind kind) throws IOException {
        try {
            Object value = column.get(row);
            return value == null ? null : spell(value, kind);
        } catch (AdbcException e) {
            throw new IOException("verifying failed: " + e.getMessage(), e);
        }
    }

    private static String spell(Object value, Kind kind) throws AdbcException {
        if (value instanceof InvalidText invalid) {
            return "\0" + ExactText.of(invalid.bytes());
        } else if (kind == Kind.TIME
                && value instanceof Interval length
                && length.months() == 0
                && length.days() == 0) {
            // MySQL's TIME comes back as a length of time.
            return spell(new TimeOfDay(length.time(), null), kind);
        }
        try {
            return switch (kind) {
                case BOOLEAN, INTEGER, DECIMAL -> exactNumber(value);
                case FLOAT -> Integer.toString(Float.floatToIntBits((float) real(value) + 0f));
                case DOUBLE -> Long.toString(Double.doubleToLongBits(real(value) + 0d));
                case DATE, TIME, TIME_TZ, TIMESTAMP, TIMESTAMP_TZ -> moment(ExactText.of(value));
                case JSON -> Json.sorted(ExactText.of(value));
                // A member may come back as a number or as its text.
                case LIST, STRUCT, MAP -> ExactText.of(value).replace("\"", "");
                default -> ExactText.of(value);
            };
        } catch (NumberFormatException | JsonProcessingException notOfThatKind) {
            return ExactText.of(value);
        }
    }

    private static String exactNumber(Object value) throws AdbcException {
        if (value instanceof Long whole) {
            return whole.toString();
        } else if (value instanceof Boolean || value.equals("true") || value.equals("false")) {
            return value.toString().equals("true") ? "1" : "0";
        }
        BigDecimal number;
        if (value instanceof Double || value instanceof Float) {
            double real = ((Number) value).doubleValue();
            number = real == Math.rint(real) && Math.abs(real) < 0x1p63
                    ? new BigDecimal(real)
                    : Numbers.shortest(real, value instanceof Float);
        } else {
            number = value instanceof BigDecimal decimal ? decimal : Numbers.parse(ExactText.of(value));
        }
        return number.stripTrailingZeros().toPlainString();
    }

    private static double real(Object value) throws AdbcException {
        return value instanceof Double || value instanceof Float
                ? ((Number) value).doubleValue()
                : Numbers.parseDouble(ExactText.of(value));
    }

    private static String moment(String text) {
        String spaced =
                text.length() > 10 && text.charAt(10) == 'T' ? text.substring(0, 10) + ' ' + text.substring(11) : text;
        String trimmed =
                spaced.indexOf('.') < 0 ? spaced : IDLE_ZEROS.matcher(spaced).replaceFirst("$1");
        return trimmed.endsWith("00") || trimmed.endsWith("Z")
                ? IDLE_END.matcher(trimmed).replaceFirst("")
                : trimmed;
    }

    /** A database may keep JSON without its spacing or the order of its keys. */
    private static final class Json {
        private static final ObjectMapper MAPPER = new ObjectMapper()
                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .enable(
                        DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

        static String sorted(String text) throws JsonProcessingException {
            return MAPPER.writeValueAsString(MAPPER.readValue(text, Object.class));
        }
    }
}
