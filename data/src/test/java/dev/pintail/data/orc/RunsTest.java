package dev.pintail.data.orc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.data.text.Utf8Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The encoding against a decoder that follows the specification. pyarrow reads whole files in interop. */
class RunsTest {
    @Test
    void randomIntegersComeBack() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            List<Long> values = new ArrayList<>();
            for (int parts = random.nextInt(12); parts > 0; parts--) {
                long value = random.nextBoolean() ? random.nextLong() : Long.MAX_VALUE - random.nextInt(9);
                long step = random.nextBoolean() ? random.nextInt(-130, 130) : random.nextLong() >> random.nextInt(64);
                for (int count = random.nextInt(1 << random.nextInt(10)); count >= 0; count--, value += step) {
                    values.add(value);
                }
            }
            Runs runs = new Runs(Runs.Unit.SIGNED);
            values.forEach(runs::add);
            assertThat(decoded(runs.finish().bytes)).as("seed " + seed).isEqualTo(values);
        }
    }

    private static List<Long> decoded(Utf8Buffer stream) {
        List<Long> values = new ArrayList<>();
        for (ByteBuffer in = ByteBuffer.wrap(stream.array(), 0, stream.length()); in.hasRemaining(); ) {
            int header = in.get();
            long step = header < 0 ? 0 : in.get();
            long base = header < 0 ? 0 : signed(in);
            for (int i = 0; i < (header < 0 ? -header : header + 3); i++) {
                values.add(header < 0 ? signed(in) : Math.addExact(base, i * step));
            }
        }
        return values;
    }

    private static long signed(ByteBuffer in) {
        long zigzag = 0;
        for (int shift = 0, part = -1; part < 0; shift += 7) {
            part = in.get();
            zigzag |= (part & 0x7FL) << shift;
        }
        return (zigzag >>> 1) ^ -(zigzag & 1);
    }
}
