package dev.pintail.embedded.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.StringJoiner;

/**
 * Finds nanoseconds in Parquet's old INT96 timestamps, which DuckDB drops as it reads. A scratch copy whose footer calls
 * them strings of twelve bytes shows them.
 */
final class Int96Check {
    /** In Thrift's compact protocol: the next field is an i32; then the zigzag of Parquet's codes and of 12. */
    private static final int NEXT_INT = 0x15;

    private static final int INT96 = 6;
    private static final byte[] TWELVE_BYTES = {NEXT_INT, 14, NEXT_INT, 24};

    private Int96Check() {}

    static void refuseNanoseconds(Path file, List<String> columns, Statements duckDb, Scratch scratch)
            throws IOException {
        Path copy = Files.copy(file, scratch.newPath());
        try {
            retype(copy);
            for (String column : columns) {
                StringJoiner nanos = new StringJoiner(" || ", "('0x' || ", ")::UBIGINT");
                for (int at = 15; at > 0; at -= 2) {
                    nanos.add("substr(hex(" + SqlText.name(column) + "), " + at + ", 2)");
                }
                String from = "read_parquet(" + SqlText.pattern(copy, scratch) + ", hive_partitioning = false)";
                if (!duckDb.rows("SELECT 1 FROM " + from + " WHERE " + nanos + " % 1000 <> 0 LIMIT 1")
                        .isEmpty()) {
                    throw new IOException("column " + SqlText.name(column) + " has INT96 timestamps with nanoseconds, "
                            + "which DuckDB would cut; save it with another timestamp type");
                }
            }
        } finally {
            scratch.discard(copy);
        }
    }

    private static void retype(Path copy) throws IOException {
        copy.toFile().setWritable(true);
        try (FileChannel file = FileChannel.open(copy, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            ByteBuffer tail = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
            file.read(tail, file.size() - 8);
            ByteBuffer footer = ByteBuffer.allocate(tail.getInt(0));
            long start = file.size() - 8 - footer.capacity();
            file.read(footer, start);
            byte[] changed = retyped(footer.array());
            file.position(start).write(new ByteBuffer[] {
                ByteBuffer.wrap(changed), tail.flip().putInt(0, changed.length)
            });
            file.truncate(file.position());
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw new IOException("the Parquet data is damaged or cut short", e);
        }
    }

    /** The footer begins with the version and the list of the schema's elements. */
    private static byte[] retyped(byte[] footer) {
        ByteBuffer in = ByteBuffer.wrap(footer);
        in.get();
        varint(in);
        in.get();
        int count = (in.get() >> 4) & 15;
        long elements = count == 15 ? varint(in) : count;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(footer, 0, in.position());
        for (long i = 0; i < elements; i++) {
            if (in.get(in.position()) == NEXT_INT && in.get(in.position() + 1) == INT96) {
                out.writeBytes(TWELVE_BYTES);
                in.getShort();
                if (in.get(in.position()) == NEXT_INT) {
                    in.get();
                    varint(in);
                } else {
                    // A field's number is written as the step from the one before.
                    in.put(in.position(), (byte) (in.get(in.position()) - 0x10));
                }
            }
            int start = in.position();
            skipStruct(in);
            out.write(footer, start, in.position() - start);
        }
        out.write(footer, in.position(), in.remaining());
        return out.toByteArray();
    }

    /** Knows the types that a schema's element has in it. */
    private static void skipStruct(ByteBuffer in) {
        for (int header = in.get(); header != 0; header = in.get()) {
            if ((header & 0xF0) == 0) {
                varint(in);
            }
            switch (header & 15) {
                case 1, 2 -> {}
                case 3 -> in.get();
                case 4, 5, 6 -> varint(in);
                case 8 -> in.get(new byte[(int) varint(in)]);
                case 12 -> skipStruct(in);
                default -> throw new IllegalArgumentException("a field of Thrift's type " + (header & 15));
            }
        }
    }

    private static long varint(ByteBuffer in) {
        long value = 0;
        for (int shift = 0, part = -1; part < 0; shift += 7) {
            part = in.get();
            value |= (part & 0x7FL) << shift;
        }
        return value;
    }
}
