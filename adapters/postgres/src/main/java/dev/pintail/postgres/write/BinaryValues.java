package dev.pintail.postgres.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.driverkit.values.ExactText;
import dev.pintail.driverkit.values.InvalidText;
import dev.pintail.driverkit.values.Members;
import dev.pintail.driverkit.values.ValueType;
import dev.pintail.postgres.types.Misfit;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.wire.Bytes;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** A value from {@link ColumnValues} in the binary form of a type, or {@link Misfit} if that would change it. */
final class BinaryValues {
    private static final int MAX_NAME_BYTES = 63;

    private BinaryValues() {}

    /** Whether every value of the field can be judged here. Otherwise the server has to read some as text. */
    static boolean suffices(Field field, DictionaryProvider dictionaries, PgType target) throws AdbcException {
        ValueType source = ValueType.of(field, dictionaries);
        List<Field> children = source.storage().getChildren();
        PgType element = target.element();
        if (source.kind() == ValueType.Kind.NULL) {
            return true;
        } else if (target.scalar() == Scalar.TIMESTAMPTZ) {
            return source.kind() == ValueType.Kind.TIMESTAMP_TZ;
        } else if (target.scalar() == Scalar.INTERVAL) {
            return source.kind() == ValueType.Kind.INTERVAL;
        } else if (target.scalar() != null) {
            return true;
        } else if (source.kind() == ValueType.Kind.LIST && element != null && children.size() == 1) {
            boolean deeper = ValueType.of(children.get(0), dictionaries).kind() == ValueType.Kind.LIST;
            return suffices(children.get(0), dictionaries, deeper && element.element() == null ? target : element);
        }
        boolean all = source.kind() == ValueType.Kind.STRUCT
                && target.isBinary()
                && children.size() == target.members().size();
        for (int i = 0; all && i < children.size(); i++) {
            PgType.Member member = target.members().get(i);
            all = member.name().equals(children.get(i).getName())
                    && suffices(children.get(i), dictionaries, member.type());
        }
        return all;
    }

    /** Writes the length and then the value. */
    static void writeSized(PgType type, @Nullable Object value, Bytes out) throws AdbcException {
        int at = out.length();
        out.addInt(-1);
        if (value != null) {
            write(type, value, out);
            out.setLengthAt(at);
        }
    }

    static void write(PgType type, Object value, Bytes out) throws AdbcException {
        Scalar scalar = type.scalar();
        PgType element = type.element();
        if (scalar != null) {
            try {
                writeScalar(type, scalar, value, out);
            } catch (ArithmeticException | IllegalArgumentException | DateTimeException e) {
                throw new Misfit();
            }
        } else if (element != null) {
            Grid grid = Grid.of(value, element);
            out.addInt(grid.lengths().size());
            out.addInt(grid.items().contains(null) ? 1 : 0);
            out.addInt(element.oid());
            for (int length : grid.lengths()) {
                out.addInt(length);
                out.addInt(1);
            }
            for (Object item : grid.items()) {
                writeSized(element, item, out);
            }
        } else {
            List<@Nullable Object> values = memberValues(type, value);
            out.addInt(values.size());
            for (int i = 0; i < values.size(); i++) {
                out.addInt(type.members().get(i).type().oid());
                writeSized(type.members().get(i).type(), values.get(i), out);
            }
        }
    }

    /** A struct's values in the composite's order. */
    static List<@Nullable Object> memberValues(PgType type, Object value) {
        List<@Nullable Object> values = new ArrayList<>();
        for (PgType.Member member : type.members()) {
            if (!(value instanceof Members struct)
                    || struct.names().size() != type.members().size()
                    || !struct.names().contains(member.name())) {
                throw new Misfit("its fields are not those of the type");
            }
            values.add(struct.values().get(struct.names().indexOf(member.name())));
        }
        return values;
    }

    private static void writeScalar(PgType type, Scalar scalar, Object value, Bytes out) throws AdbcException {
        switch (scalar) {
            case BOOL -> out.addByte(flag(value) ? 1 : 0);
            case INT2, INT4, INT8, OID -> NumberValues.writeInteger(scalar, value, out);
            case FLOAT4, FLOAT8 -> NumberValues.writeFloat(scalar, value, out);
            case NUMERIC -> NumberValues.writeNumeric(type, value, out);
            case TEXT, VARCHAR, BPCHAR, NAME, ENUM -> writeText(type, text(value), out);
            case JSON, JSONB -> out.addText((scalar == Scalar.JSONB ? "\1" : "") + json(value));
            case BYTEA -> out.add(bytes(value));
            case UUID -> writeUuid(value, out);
            case BIT, VARBIT -> writeBits(type, text(value), out);
            case DATE -> TimeValues.writeDate(TimeValues.parsed(value), out);
            case TIME, TIMETZ -> TimeValues.writeTime(type, TimeValues.parsed(value), out);
            case TIMESTAMP, TIMESTAMPTZ -> TimeValues.writeTimestamp(type, TimeValues.parsed(value), out);
            case INTERVAL -> TimeValues.writeInterval(type, value, out);
        }
    }

    private static boolean flag(Object value) throws AdbcException {
        return switch (text(value).strip().toLowerCase(Locale.ROOT)) {
            case "true", "t", "yes", "on", "1", "1.0" -> true;
            case "false", "f", "no", "off", "0", "0.0" -> false;
            default -> throw new Misfit();
        };
    }

    static String text(Object value) throws AdbcException {
        if (value instanceof InvalidText) {
            throw new Misfit("it is not valid UTF-8");
        }
        String text = ExactText.of(value);
        if (text.indexOf(0) >= 0) {
            throw new Misfit("PostgreSQL's text cannot hold a NUL character");
        }
        return text;
    }

    /** The server would cut a name, and spaces at the end, without a word. */
    private static void writeText(PgType type, String text, Bytes out) {
        byte[] bytes = text.getBytes(UTF_8);
        if (type.scalar() == Scalar.NAME
                ? bytes.length > MAX_NAME_BYTES
                : text.codePointCount(0, text.length()) > type.maxLength()) {
            throw new Misfit("it is too long");
        }
        out.add(bytes);
    }

    /** Text is taken to be JSON already. */
    private static String json(Object value) throws AdbcException {
        if (value instanceof String || value instanceof InvalidText) {
            return text(value);
        }
        String array = ExactText.of(List.of(value));
        return array.substring(1, array.length() - 1);
    }

    private static byte[] bytes(Object value) {
        if (value instanceof byte[] bytes) {
            return bytes;
        } else if (value instanceof InvalidText text) {
            return text.bytes();
        } else if (value instanceof String text) {
            return text.getBytes(UTF_8);
        }
        throw new Misfit();
    }

    private static void writeUuid(Object value, Bytes out) throws AdbcException {
        byte[] bytes = value instanceof byte[] raw
                ? raw
                : HexFormat.of().parseHex(text(value).replace("-", ""));
        if (bytes.length != 16 || value instanceof Number) {
            throw new Misfit();
        }
        out.add(bytes);
    }

    private static void writeBits(PgType type, String digits, Bytes out) {
        int count = digits.length();
        boolean fits = type.modifier() < 0
                || (type.scalar() == Scalar.BIT ? count == type.modifier() : count <= type.modifier());
        if (!fits || !digits.chars().allMatch(c -> c == '0' || c == '1')) {
            throw new Misfit();
        }
        out.addInt(count);
        for (int start = 0; start < count; start += 8) {
            int end = Math.min(count, start + 8);
            out.addByte(Integer.parseInt(digits, start, end, 2) << (8 - (end - start)));
        }
    }
}
