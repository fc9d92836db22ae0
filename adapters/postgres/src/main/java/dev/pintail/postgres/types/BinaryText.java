package dev.pintail.postgres.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.pintail.postgres.wire.Bytes;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The server's text for a value in binary form. The server reads it back as the same value. */
public final class BinaryText {
    private BinaryText() {}

    /** For a type that {@link PgType#isBinary}. */
    public static String of(PgType type, byte[] in, int at, int length) {
        Scalar scalar = type.scalar();
        PgType element = type.element();
        if (scalar == null) {
            return element != null ? array(element, in, at) : composite(type, in, at);
        }
        return switch (scalar) {
            case BOOL -> in[at] != 0 ? "t" : "f";
            case INT2 -> Short.toString(Bytes.shortAt(in, at));
            case INT4 -> Integer.toString(Bytes.intAt(in, at));
            case INT8 -> Long.toString(Bytes.longAt(in, at));
            case OID -> Integer.toUnsignedString(Bytes.intAt(in, at));
            case FLOAT4 -> floating(NumberOutput.toString(Float.intBitsToFloat(Bytes.intAt(in, at)), true), 6);
            case FLOAT8 -> floating(NumberOutput.toString(Double.longBitsToDouble(Bytes.longAt(in, at)), true), 15);
            case NUMERIC -> Numerics.text(in, at);
            case TEXT, VARCHAR, BPCHAR, NAME, ENUM, JSON -> new String(in, at, length, UTF_8);
            case JSONB -> new String(in, at + 1, length - 1, UTF_8);
            case BYTEA -> "\\x" + HexFormat.of().formatHex(in, at, at + length);
            case UUID -> new UUID(Bytes.longAt(in, at), Bytes.longAt(in, at + 8)).toString();
            case BIT, VARBIT -> bits(in, at);
            case DATE -> TimeText.date(Bytes.intAt(in, at));
            case TIME -> TimeText.clock(Bytes.longAt(in, at));
            case TIMETZ -> TimeText.clock(Bytes.longAt(in, at)) + TimeText.zone(Bytes.intAt(in, at + 8));
            case TIMESTAMP, TIMESTAMPTZ -> TimeText.timestamp(Bytes.longAt(in, at), scalar == Scalar.TIMESTAMPTZ);
            case INTERVAL -> TimeText.interval(Bytes.longAt(in, at), Bytes.intAt(in, at + 8), Bytes.intAt(in, at + 12));
        };
    }

    /** The shortest decimal that reads back as this finite {@code Float} or {@code Double}. */
    public static BigDecimal shortest(Number value) {
        return new BigDecimal(
                        value instanceof Float single
                                ? NumberOutput.toString(single.floatValue(), true)
                                : NumberOutput.toString(value.doubleValue(), true))
                .stripTrailingZeros();
    }

    private static String floating(String java, int plainDigits) {
        if (java.equals("NaN") || java.endsWith("Infinity")) {
            return java;
        } else if (java.equals("-0.0")) {
            return "-0";
        }
        BigDecimal value = new BigDecimal(java).stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        if (exponent >= -4 && exponent < plainDigits) {
            return value.toPlainString();
        }
        return value.scaleByPowerOfTen(-exponent).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + (Math.abs(exponent) < 10 ? "0" : "")
                + Math.abs(exponent);
    }

    private static String bits(byte[] in, int at) {
        StringBuilder text = new StringBuilder();
        for (int bit = 0; bit < Bytes.intAt(in, at); bit++) {
            text.append(in[at + 4 + bit / 8] >> (7 - bit % 8) & 1);
        }
        return text.toString();
    }

    private static String array(PgType element, byte[] in, int at) {
        ArrayHeader header = new ArrayHeader(in, at);
        StringBuilder text = new StringBuilder();
        if (!header.countsFromOne()) {
            for (int i = 0; i < header.dimensions(); i++) {
                long lower = header.lowerBound(i);
                text.append('[')
                        .append(lower)
                        .append(':')
                        .append(lower + header.length(i) - 1)
                        .append(']');
            }
            text.append('=');
        }
        appendLevel(element, header, 0, header.firstElement(), text);
        return text.toString();
    }

    /** Returns where the level ends. */
    private static int appendLevel(PgType element, ArrayHeader header, int level, int from, StringBuilder text) {
        int at = from;
        text.append('{');
        for (int i = 0; i < header.length(level); i++) {
            text.append(i == 0 ? "" : ",");
            if (level + 1 < header.dimensions()) {
                at = appendLevel(element, header, level + 1, at, text);
            } else {
                int length = Bytes.intAt(header.in(), at);
                text.append(asElement(length < 0 ? null : of(element, header.in(), at + 4, length)));
                at += 4 + Math.max(0, length);
            }
        }
        text.append('}');
        return at;
    }

    private static String composite(PgType type, byte[] in, int from) {
        StringJoiner text = new StringJoiner(",", "(", ")");
        int at = from + 4;
        for (PgType.Member member : type.members()) {
            int length = Bytes.intAt(in, at + 4);
            text.add(asMember(length < 0 ? null : of(member.type(), in, at + 8, length)));
            at += 8 + Math.max(0, length);
        }
        return text.toString();
    }

    /** A value's text as it stands within an array's. */
    public static String asElement(@Nullable String text) {
        if (text == null) {
            return "NULL";
        }
        return text.equalsIgnoreCase("null") || needsQuotes(text, '{', '}')
                ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
                : text;
    }

    /** A value's text as it stands within a composite's. */
    public static String asMember(@Nullable String text) {
        if (text == null) {
            return "";
        }
        return needsQuotes(text, '(', ')') ? '"' + text.replace("\\", "\\\\").replace("\"", "\"\"") + '"' : text;
    }

    private static boolean needsQuotes(String text, char open, char close) {
        return text.isEmpty()
                || text.chars().anyMatch(c -> c == open || c == close || "\",\\ \t\n\r\f\u000B".indexOf(c) >= 0);
    }
}
