package dev.pintail.driverkit.values;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.jspecify.annotations.Nullable;

/**
 * A value as text that loses nothing, for a database that lacks its type: ISO 8601 with a space before the time for
 * dates and times, ISO 8601 for intervals, hexadecimal for bytes, and JSON for nested values.
 */
public final class ExactText {
    private ExactText() {}

    /** Takes a value from {@link ColumnValues}. Fails with INVALID_DATA for {@link InvalidText}, at any depth. */
    public static String of(Object value) throws AdbcException {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        } else if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        } else if (value.equals(LocalDate.MAX) || value.equals(LocalDateTime.MAX) || value.equals(OffsetDateTime.MAX)) {
            return "infinity";
        } else if (value.equals(LocalDate.MIN) || value.equals(LocalDateTime.MIN) || value.equals(OffsetDateTime.MIN)) {
            return "-infinity";
        } else if (value instanceof LocalDateTime moment) {
            return moment.toLocalDate() + " "
                    + clock(Duration.ofNanos(moment.toLocalTime().toNanoOfDay()));
        } else if (value instanceof OffsetDateTime moment) {
            return of(moment.toLocalDateTime()) + offset(moment.getOffset());
        } else if (value instanceof TimeOfDay time) {
            return clock(time.sinceMidnight()) + offset(time.offset());
        } else if (value instanceof Interval interval) {
            return "P" + interval.months() + "M" + interval.days() + "D"
                    + interval.time().toString().substring(1);
        } else if (value instanceof List || value instanceof Members) {
            StringBuilder json = new StringBuilder();
            appendJson(value, json);
            return json.toString();
        } else if (value instanceof InvalidText) {
            throw new AdbcException("a text is not valid UTF-8", null, AdbcStatusCode.INVALID_DATA, "22021", 0);
        }
        return value.toString();
    }

    private static String offset(@Nullable ZoneOffset offset) {
        return offset == null ? "" : offset.getTotalSeconds() == 0 ? "+00:00" : offset.getId();
    }

    private static String clock(Duration time) {
        Duration length = time.abs();
        StringBuilder text = new StringBuilder(time.isNegative() ? "-" : "");
        text.append(length.toHours() < 10 ? "0" : "").append(length.toHours());
        text.append(length.toMinutesPart() < 10 ? ":0" : ":").append(length.toMinutesPart());
        text.append(length.toSecondsPart() < 10 ? ":0" : ":").append(length.toSecondsPart());
        if (length.toNanosPart() != 0) {
            text.append('.').append(Integer.toString(1_000_000_000 + length.toNanosPart()), 1, 10);
            while (text.charAt(text.length() - 1) == '0') {
                text.setLength(text.length() - 1);
            }
        }
        return text.toString();
    }

    private static void appendJson(@Nullable Object value, StringBuilder json) throws AdbcException {
        if (value == null) {
            json.append("null");
        } else if (value instanceof List<?> items) {
            json.append('[');
            for (int i = 0; i < items.size(); i++) {
                appendJson(items.get(i), json.append(i == 0 ? "" : ","));
            }
            json.append(']');
        } else if (value instanceof Members members) {
            json.append('{');
            for (int i = 0; i < members.names().size(); i++) {
                Object name = members.names().get(i);
                appendString(name == null ? "null" : of(name), json.append(i == 0 ? "" : ","));
                appendJson(members.values().get(i), json.append(':'));
            }
            json.append('}');
        } else if (value instanceof Boolean
                || value instanceof BigDecimal
                || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
            json.append(of(value));
        } else {
            appendString(of(value), json);
        }
    }

    private static void appendString(String text, StringBuilder json) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ') {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        json.append('"');
    }
}
