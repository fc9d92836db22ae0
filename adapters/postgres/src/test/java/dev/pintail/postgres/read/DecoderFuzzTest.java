package dev.pintail.postgres.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.driverkit.BaseDatabase;
import dev.pintail.driverkit.SqlConnection;
import dev.pintail.postgres.types.BinaryShape;
import dev.pintail.postgres.types.Numerics;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.types.TimeText;
import dev.pintail.postgres.wire.Bytes;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.util.ValueVectorUtility;
import org.junit.jupiter.api.Test;

/** Rows of random types, whole and damaged. No server sends the damaged ones on request, so they are made here. */
class DecoderFuzzTest {
    private static final List<Scalar> SCALARS = List.of(Scalar.values());
    private static final byte[] EDGES = {0, 1, 2, 4, 8, 0x27, 0x40, 0x7F, -128, -64, -2, -1};

    @Test
    void aRowIsDecodedFromItsOwnBytesOrRefused() throws Exception {
        int refused = 0;
        int rounds = Integer.getInteger("pintail.fuzzRounds", 2_000);
        for (int seed = 0; seed < rounds; seed++) {
            Random random = new Random(seed);
            List<PgType> types = List.of(type(random, 0), type(random, 0));
            Bytes row = new Bytes();
            row.addShort(types.size());
            types.forEach(type -> addValue(type, random, row));
            byte[] whole = Arrays.copyOf(row.array(), row.length());
            assertThat(read(types, whole, 0)).as("seed %d", seed).doesNotStartWith("refused");

            byte[] damaged = random.nextInt(8) == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole;
            for (int edits = 1 + random.nextInt(3); edits > 0 && damaged.length > 0; edits--) {
                damaged[random.nextInt(damaged.length)] = EDGES[random.nextInt(EDGES.length)];
            }
            String outcome = read(types, damaged, 0);
            assertThat(read(types, damaged, -1)).as("seed %d", seed).isEqualTo(outcome);
            if (outcome.startsWith("refused")) {
                assertThat(outcome).as("seed %d", seed).startsWith("refused: the server sent a");
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 4, rounds - rounds / 20);
    }

    @Test
    void aShortValueDoesNotBorrowFromTheNext() throws Exception {
        byte[] row = HexFormat.of().parseHex("0002" + "00000004" + "00000007" + "00000004" + "00000009");
        assertThat(read(List.of(PgType.of(Scalar.INT8), PgType.of(Scalar.INT4)), row, 0))
                .isEqualTo("refused: the server sent a value for column \"c\" that is not of the type bigint");
    }

    /** The bytes of the batch, from a row that is followed in memory by {@code filler}. */
    private static String read(List<PgType> types, byte[] row, int filler) throws Exception {
        byte[] buffer = Arrays.copyOf(row, row.length + 64);
        Arrays.fill(buffer, row.length, buffer.length, (byte) filler);
        List<Form> forms = types.stream().map(type -> new Form("c", type)).toList();
        try (BufferAllocator allocator = new RootAllocator();
                Owner owner = new Owner(allocator);
                ResultReader reader = ResultReader.open(owner, new OneRow(buffer, row.length), forms, "UTC", false)) {
            assertThat(reader.loadNextBatch()).isTrue();
            reader.getVectorSchemaRoot().getFieldVectors().forEach(ValueVectorUtility::validate);
            try (ArrowRecordBatch batch = new VectorUnloader(reader.getVectorSchemaRoot()).getRecordBatch()) {
                return batch.getBuffers().stream()
                        .map(bytes -> {
                            byte[] copy = new byte[(int) bytes.readableBytes()];
                            bytes.getBytes(0, copy);
                            return HexFormat.of().formatHex(copy);
                        })
                        .toList()
                        .toString();
            }
        } catch (AdbcException | IOException e) {
            return "refused: " + e.getMessage();
        }
    }

    private static PgType type(Random random, int depth) {
        int kind = random.nextInt(depth > 2 ? 3 : 5);
        if (kind == 3) {
            PgType element = type(random, depth + 1);
            return element.element() != null ? element : new PgType(9_000, "an array", -1, null, element, List.of());
        } else if (kind == 4) {
            return new PgType(
                    9_001,
                    "a composite",
                    -1,
                    null,
                    null,
                    List.of(
                            new PgType.Member("a", type(random, depth + 1)),
                            new PgType.Member("b", type(random, depth + 1))));
        } else if (kind == 2 && random.nextBoolean()) {
            int precision = 1 + random.nextInt(38);
            return new PgType(
                    1700,
                    "a decimal",
                    (precision << 16 | random.nextInt(precision + 1)) + 4,
                    Scalar.NUMERIC,
                    null,
                    List.of());
        }
        return PgType.of(SCALARS.get(random.nextInt(SCALARS.size())));
    }

    private static void addValue(PgType type, Random random, Bytes out) {
        int start = out.length();
        out.addInt(-1);
        if (random.nextInt(9) == 0) {
            return;
        } else if (type.scalar() != null) {
            addScalar(type, random, out);
        } else if (type.element() != null) {
            int dimensions = random.nextInt(3);
            IntStream.of(dimensions, 0, type.element().oid()).forEach(out::addInt);
            IntStream.range(0, dimensions)
                    .forEach(
                            i -> IntStream.of(2, random.nextInt(9) == 0 ? 0 : 1).forEach(out::addInt));
            IntStream.range(0, 2 * dimensions).forEach(i -> addValue(type.element(), random, out));
        } else {
            out.addInt(type.members().size());
            for (PgType.Member member : type.members()) {
                out.addInt(member.type().oid());
                addValue(member.type(), random, out);
            }
        }
        out.setLengthAt(start);
    }

    private static void addScalar(PgType type, Random random, Bytes out) {
        switch (type.scalar()) {
            case NUMERIC ->
                Numerics.write(BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(9)), out);
            case BIT, VARBIT -> out.add(new byte[] {0, 0, 0, 9, 0x55, -128});
            case JSONB -> out.addText("\1[]");
            case DATE -> out.addInt(random.nextInt() / 2);
            case TIME -> out.addLong(random.nextLong(TimeText.DAY_MICROS));
            case TIMETZ -> {
                out.addLong(random.nextLong(TimeText.DAY_MICROS));
                out.addInt(random.nextInt(-50_000, 50_000));
            }
            default -> random.ints(Math.abs(BinaryShape.widthOf(type))).forEach(out::addByte);
        }
    }

    private static final class Owner extends BaseDatabase {
        Owner(BufferAllocator allocator) {
            super(allocator, Map.of());
        }

        @Override
        protected SqlConnection open() {
            throw new UnsupportedOperationException();
        }
    }

    private static final class OneRow implements Rows {
        private final byte[] buffer;
        private final int end;
        private boolean given;

        OneRow(byte[] buffer, int end) {
            this.buffer = buffer;
            this.end = end;
        }

        @Override
        public Step advance(long deadline) {
            Step step = given ? Step.END : Step.ROW;
            given = true;
            return step;
        }

        @Override
        public byte[] buffer() {
            return buffer;
        }

        @Override
        public int start() {
            return 0;
        }

        @Override
        public int end() {
            return end;
        }

        @Override
        public void close(boolean failed) {}
    }
}
