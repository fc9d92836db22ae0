package dev.pintail.data.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** A struct in Thrift's compact protocol. The field numbers that callers give are those of parquet.thrift. */
final class Thrift {
    private static final int TRUE = 1;
    private static final int FALSE = 2;
    private static final int I8 = 3;
    private static final int I32 = 5;
    private static final int I64 = 6;
    private static final int BINARY = 8;
    private static final int LIST = 9;
    private static final int STRUCT = 12;

    private final Bytes fields = new Bytes();
    private int lastId;

    Thrift bool(int id, boolean value) {
        field(id, value ? TRUE : FALSE);
        return this;
    }

    Thrift i8(int id, int value) {
        field(id, I8);
        fields.addByte(value);
        return this;
    }

    Thrift i32(int id, int value) {
        field(id, I32);
        addSigned(value);
        return this;
    }

    Thrift i64(int id, long value) {
        field(id, I64);
        addSigned(value);
        return this;
    }

    Thrift binary(int id, byte[] value) {
        field(id, BINARY);
        addBinary(value);
        return this;
    }

    Thrift text(int id, String value) {
        return binary(id, value.getBytes(UTF_8));
    }

    Thrift struct(int id, Thrift value) {
        field(id, STRUCT);
        value.addTo(fields);
        return this;
    }

    /** A member of a union that has no parameters. */
    Thrift empty(int id) {
        return struct(id, new Thrift());
    }

    Thrift i32s(int id, List<Integer> values) {
        list(id, I32, values.size());
        values.forEach(this::addSigned);
        return this;
    }

    Thrift texts(int id, List<String> values) {
        list(id, BINARY, values.size());
        values.forEach(value -> addBinary(value.getBytes(UTF_8)));
        return this;
    }

    Thrift structs(int id, List<Thrift> values) {
        list(id, STRUCT, values.size());
        values.forEach(value -> value.addTo(fields));
        return this;
    }

    void addTo(Bytes out) {
        out.add(fields);
        out.addByte(0);
    }

    private void field(int id, int type) {
        if (id > lastId && id - lastId <= 15) {
            fields.addByte((id - lastId) << 4 | type);
        } else {
            fields.addByte(type);
            addSigned(id);
        }
        lastId = id;
    }

    private void list(int id, int type, int size) {
        field(id, LIST);
        fields.addByte(Math.min(size, 15) << 4 | type);
        if (size >= 15) {
            fields.addVarint(size);
        }
    }

    private void addSigned(long value) {
        fields.addVarint((value << 1) ^ (value >> 63));
    }

    private void addBinary(byte[] value) {
        fields.addVarint(value.length);
        fields.add(value, 0, value.length);
    }
}
