package dev.pintail.data.orc;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** One node of an ORC file's tree of types, which turns Arrow's values into ORC's. */
final class OrcColumn {
    /** Timestamps count from the start of 2015. */
    private static final long BASE_SECOND = 1_420_070_400;

    final int id;
    final ColumnStreams streams;
    final List<OrcColumn> children = new ArrayList<>();
    private final ArrowType arrow;
    private final OrcType type;
    private final String name;
    private final String column;

    private byte[] piece = new byte[0];
    /** The buffers of the batch that is being read; none for the root and for Arrow's null type. */
    private final List<ArrowBuf> buffers = new ArrayList<>();

    private @Nullable ArrowBuf validity;

    /** Adds itself and its descendants to {@code all}. {@code column} is what an error names; absent for the root. */
    OrcColumn(Field field, @Nullable String column, OrcLayout layout, boolean filtered, List<OrcColumn> all) {
        this.id = all.size();
        this.arrow = field.getType();
        this.type = OrcType.of(arrow);
        this.name = field.getName();
        this.column = column == null ? "" : column;
        streams = new ColumnStreams(type, layout, filtered);
        all.add(this);
        for (Field child : (type == OrcType.MAP ? field.getChildren().get(0) : field).getChildren()) {
            boolean named = column == null && layout.filteredColumns().contains(child.getName());
            children.add(new OrcColumn(child, column == null ? child.getName() : column, layout, named, all));
        }
    }

    /** Takes its own and its descendants' share of a batch. */
    void bind(Iterator<ArrowFieldNode> nodes, Iterator<ArrowBuf> all) {
        buffers.clear();
        boolean hasNulls = id > 0 && nodes.next().getNullCount() > 0;
        int count = switch (arrow.getTypeID()) {
            case Null -> 0;
            case Struct -> id == 0 ? 0 : 1;
            case Utf8, LargeUtf8, Binary, LargeBinary -> 3;
            default -> 2;
        };
        for (int i = 0; i < count; i++) {
            buffers.add(all.next());
        }
        validity = hasNulls && count > 0 ? buffers.get(0) : null;
        if (type == OrcType.MAP) {
            nodes.next();
            all.next();
        }
        children.forEach(child -> child.bind(nodes, all));
    }

    void add(long row) throws IOException {
        boolean valid = !(arrow instanceof ArrowType.Null) && (validity == null || bit(validity, row) == 1);
        streams.addPresence(valid);
        if (!valid) {
            return;
        }

        switch (type) {
            case BOOLEAN -> streams.numbers.add(bit(buffers.get(1), row));
            case BYTE, SHORT, INT, LONG -> streams.addInteger(integer(row));
            case FLOAT -> streams.raw.bytes.append(copy(buffers.get(1), 4 * row, 4), 0, 4);
            case DOUBLE -> streams.raw.bytes.append(copy(buffers.get(1), 8 * row, 8), 0, 8);
            case STRING, BINARY -> addBytes(row);
            case DECIMAL -> addDecimal(row);
            case DATE -> addDate(row);
            case TIMESTAMP, INSTANT -> addTimestamp(buffers.get(1).getLong(8 * row));
            case STRUCT -> addChildren(row, row + 1);
            case LIST, MAP -> {
                streams.extras.add(offset(row + 1) - offset(row));
                addChildren(offset(row), offset(row + 1));
            }
        }
    }

    private static int bit(ArrowBuf bits, long row) {
        return (bits.getByte(row >> 3) >> (row & 7)) & 1;
    }

    private long offset(long row) {
        boolean large = arrow instanceof ArrowType.LargeUtf8
                || arrow instanceof ArrowType.LargeBinary
                || arrow instanceof ArrowType.LargeList;
        return large ? buffers.get(1).getLong(8 * row) : buffers.get(1).getInt(4 * row);
    }

    private long integer(long row) {
        ArrowType.Int integer = (ArrowType.Int) arrow;
        ArrowBuf data = buffers.get(1);
        long value = switch (integer.getBitWidth()) {
            case 64 -> data.getLong(8 * row);
            case 32 -> data.getInt(4 * row);
            case 16 -> data.getShort(2 * row);
            default -> data.getByte(row);
        };
        return integer.getIsSigned() ? value : value & (-1L >>> (64 - integer.getBitWidth()));
    }

    private void addChildren(long from, long to) throws IOException {
        for (OrcColumn child : children) {
            for (long row = from; row < to; row++) {
                child.add(row);
            }
        }
    }

    private void addBytes(long row) {
        if (arrow instanceof ArrowType.FixedSizeBinary fixed) {
            int width = fixed.getByteWidth();
            streams.addBytes(copy(buffers.get(1), row * width, width), width);
        } else {
            int length = Math.toIntExact(offset(row + 1) - offset(row));
            streams.addBytes(copy(buffers.get(2), offset(row), length), length);
        }
    }

    /** The bytes are at the start of an array that is on loan until the next call. */
    private byte[] copy(ArrowBuf source, long from, int length) {
        piece = piece.length < length ? new byte[length] : piece;
        source.getBytes(from, piece, 0, length);
        return piece;
    }

    /** The unscaled value is one zigzag varint of up to 128 bits. */
    private void addDecimal(long row) {
        boolean wide = arrow instanceof ArrowType.Decimal;
        long low = buffers.get(1).getLong((wide ? 16 : 8) * row);
        long high = wide ? buffers.get(1).getLong(16 * row + 8) : 0;
        long sign = high >> 63;
        high = ((high << 1) | (low >>> 63)) ^ sign;
        low = (low << 1) ^ sign;
        for (; high != 0; high >>>= 7) {
            streams.raw.bytes.append((int) (low | 0x80));
            low = (low >>> 7) | (high << 57);
        }
        Message.appendVarint(low, streams.raw.bytes);
        streams.extras.add(arrow instanceof ArrowType.Decimal decimal ? decimal.getScale() : 0);
    }

    private void addDate(long row) throws IOException {
        long day = ((ArrowType.Date) arrow).getUnit() == DateUnit.DAY
                ? buffers.get(1).getInt(4 * row)
                : Math.floorDiv(buffers.get(1).getLong(8 * row), 86_400_000L);
        if (Math.abs(day) >= Integer.MAX_VALUE) {
            throw refusal("an infinite date");
        }
        streams.addInteger(day);
    }

    private void addTimestamp(long count) throws IOException {
        long perSecond = switch (((ArrowType.Timestamp) arrow).getUnit()) {
            case SECOND -> 1;
            case MILLISECOND -> 1000;
            case MICROSECOND -> 1_000_000;
            case NANOSECOND -> 1_000_000_000;
        };
        if (count == Long.MAX_VALUE || count <= -Long.MAX_VALUE) {
            throw refusal("an infinite timestamp");
        }
        long second = Math.floorDiv(count, perSecond);
        long nanos = Math.floorMod(count, perSecond) * (1_000_000_000 / perSecond);
        // Readers take a second off such a time before 1970, so the last second of 1969 has no spelling.
        if (second < 0 && nanos >= 1_000_000 && ++second == 0) {
            throw refusal(Instant.ofEpochSecond(-1, nanos).toString());
        }
        streams.numbers.add(second - BASE_SECOND);
        int zeros = 0;
        if (nanos > 0 && nanos % 100 == 0) {
            for (nanos /= 10; nanos % 10 == 0 && zeros < 7; nanos /= 10) {
                zeros++;
            }
        }
        streams.extras.add((nanos << 3) | zeros);
    }

    private IOException refusal(String value) {
        return new IOException(
                "column \"" + column + "\" has " + value + ", which ORC cannot hold; cast it to VARCHAR in the query");
    }

    /** The footer's Type. */
    Message describe() {
        Message described = new Message()
                .number(1, type.code)
                .packed(2, children.stream().map(child -> child.id).toList());
        for (OrcColumn child : type == OrcType.STRUCT ? children : List.<OrcColumn>of()) {
            described.text(3, child.name);
        }
        if (arrow instanceof ArrowType.Decimal decimal) {
            described.number(5, decimal.getPrecision()).number(6, decimal.getScale());
        } else if (type == OrcType.DECIMAL) {
            described.number(5, 20).number(6, 0);
        }
        return described;
    }
}
