package dev.pintail.postgres.read;

import dev.pintail.postgres.types.ArrayHeader;
import dev.pintail.postgres.types.BinaryShape;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.wire.Bytes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.jspecify.annotations.Nullable;

/**
 * How one column, element or member arrives in Arrow. It starts as the type table says and becomes the server's text
 * once {@link #survey} meets a value that the Arrow type cannot hold. An array's depth is that of the arrays met.
 */
public final class Form {
    private final String name;
    private final PgType type;
    private final @Nullable Form element;
    private final List<Form> members;
    private final boolean binary;
    private final int width;
    private boolean asText;
    private int depth;

    public Form(String name, PgType type) {
        this.name = name;
        this.type = type;
        PgType elementType = type.element();
        element = elementType == null ? null : new Form("item", elementType);
        members = type.members().stream()
                .map(member -> new Form(member.name(), member.type()))
                .toList();
        binary = type.isBinary();
        width = BinaryShape.widthOf(type);
        asText = !binary;
    }

    String name() {
        return name;
    }

    public PgType type() {
        return type;
    }

    /** Whether a value could still change this form. */
    boolean isOpen() {
        Scalar scalar = type.scalar();
        return !asText
                && (element != null
                        || type.isDecimal()
                        || scalar == Scalar.TIMESTAMP
                        || scalar == Scalar.TIMESTAMPTZ
                        || scalar == Scalar.INTERVAL
                        || members.stream().anyMatch(Form::isOpen));
    }

    boolean hasArrays() {
        return !asText && (element != null || members.stream().anyMatch(Form::hasArrays));
    }

    /** The length of the column's value that follows it at {@code at}, in a row that stops at {@code end}; -1 for null. */
    int lengthAt(byte[] in, int at, int end) throws AdbcException {
        int length = end - at < 4 ? -2 : Bytes.intAt(in, at);
        if (length < -1 || length > end - at - 4) {
            throw AdbcException.io("the server sent a row that ends inside column \"" + name + "\"");
        } else if (length != width && length >= 0 && binary && !BinaryShape.holds(type, in, at + 4, length)) {
            throw AdbcException.io("the server sent a value for column \"" + name + "\" that is not of the type "
                    + type.name()
                    + (type.members().isEmpty() ? "" : ", which may have been altered while the statement ran"));
        }
        return length;
    }

    /** Takes note of a value, whose length is negative for null. */
    void survey(byte[] in, int start, int length) {
        if (length < 0 || asText) {
            return;
        }
        if (element != null) {
            ArrayHeader header = new ArrayHeader(in, start);
            depth = depth == 0 ? header.dimensions() : depth;
            asText = !ArrayDecoder.fits(header, depth);
            for (int at = header.firstElement(); at < start + length; at += 4 + Math.max(0, Bytes.intAt(in, at))) {
                element.survey(in, at + 4, Bytes.intAt(in, at));
            }
        } else if (!members.isEmpty()) {
            for (int i = 0, at = start + 4; i < members.size(); i++) {
                members.get(i).survey(in, at + 8, Bytes.intAt(in, at + 4));
                at += 8 + Math.max(0, Bytes.intAt(in, at + 4));
            }
        } else {
            asText = !ScalarDecoders.fits(type, in, start);
        }
    }

    /** The field, with timestamps in the zone that the server calls {@code sessionZone}. */
    public Field field(String sessionZone) {
        Map<String, String> metadata = new HashMap<>(Map.of(PgType.METADATA_KEY, type.name()));
        Scalar scalar = type.scalar();
        if (!type.family().equals(type.name())) {
            metadata.put(PgType.FAMILY_KEY, type.family());
        }
        ArrowType arrow;
        List<Field> children = List.of();
        if (asText) {
            arrow = ArrowType.Utf8.INSTANCE;
            metadata.putAll(scalar == Scalar.NUMERIC ? scalar.extension() : Map.of());
        } else if (element != null) {
            arrow = ArrowType.List.INSTANCE;
            children = List.of(element.field(sessionZone));
            for (int level = 1; level < depth; level++) {
                children = List.of(new Field("item", FieldType.nullable(arrow), children));
            }
        } else if (scalar == null) {
            arrow = ArrowType.Struct.INSTANCE;
            children = members.stream().map(member -> member.field(sessionZone)).toList();
        } else if (type.isDecimal()) {
            arrow = new ArrowType.Decimal(type.precision(), type.scale(), 128);
        } else if (scalar == Scalar.TIMESTAMPTZ) {
            arrow = new ArrowType.Timestamp(TimeUnit.MICROSECOND, ZoneNames.inArrow(sessionZone));
        } else {
            arrow = scalar.arrowType();
            metadata.putAll(scalar.extension());
        }
        return new Field(name, new FieldType(true, arrow, null, metadata), children);
    }

    Decoder decoder() {
        if (!type.isBinary()) {
            return ScalarDecoders.of(PgType.of(Scalar.TEXT));
        } else if (asText) {
            return ScalarDecoders.asText(type);
        } else if (element != null) {
            return new ArrayDecoder(Math.max(1, depth), element.decoder());
        } else if (!members.isEmpty()) {
            return new StructDecoder(members.stream().map(Form::decoder).toList());
        }
        return ScalarDecoders.of(type);
    }
}
