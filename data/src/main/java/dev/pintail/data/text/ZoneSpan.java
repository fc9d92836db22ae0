package dev.pintail.data.text;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.embedded.EmbeddedDuckDb;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.ipc.ArrowReader;

/** The changes of a zone's offset during a stretch of time, as the embedded DuckDB knows them. */
final class ZoneSpan {
    static final long SECONDS = 1L << 31;

    /** Three days: no zone has changed twice in so short a time. */
    private static final long FIRST_STEP = 1L << 18;

    private static final int STEPS_PER_REFINEMENT = 64;

    /** For each offset but the last, the last second that has it. */
    private final long[] ends;

    private final long[] offsets;

    private ZoneSpan(long[] ends, long[] offsets) {
        this.ends = ends;
        this.offsets = offsets;
    }

    int offsetAt(long epochSecond) {
        int found = Arrays.binarySearch(ends, epochSecond);
        return (int) offsets[found < 0 ? -found - 1 : found];
    }

    /** Samples the offset from {@code start} on, then narrows each step in which it changes down to a second. */
    static ZoneSpan fetch(String zone, long start) {
        try (BufferAllocator allocator = new RootAllocator();
                ManagedDatabase database = EmbeddedDuckDb.open(Map.of("threads", "1"), allocator);
                ManagedConnection connection = database.connect()) {
            try (ManagedStatement statement = connection.createStatement()) {
                statement.setSqlQuery("set TimeZone = '" + zone.replace("'", "''") + "'");
                statement.executeUpdate();
            } catch (AdbcException e) {
                throw new UnprintableValueException("its time zone, " + zone + ", is unknown");
            }
            long[] changes = {start};
            long length = SECONDS;
            for (long step = FIRST_STEP; step > 0 && changes.length > 0; step /= STEPS_PER_REFINEMENT) {
                changes = stepsThatChange(connection, changes, length, step);
                length = step;
            }
            long[] probes = Arrays.copyOf(changes, changes.length + 1);
            probes[changes.length] = start + SECONDS;
            return new ZoneSpan(changes, offsets(connection, probes, 0, 1));
        } catch (AdbcException | IOException e) {
            throw new UnprintableValueException(
                    "cannot read the rules of the time zone " + zone + ": " + e.getMessage());
        }
    }

    private static long[] stepsThatChange(ManagedConnection connection, long[] starts, long length, long step)
            throws AdbcException, IOException {
        long[] offsets = offsets(connection, starts, length, step);
        int samples = offsets.length / starts.length;
        LongStream.Builder changes = LongStream.builder();
        for (int i = 1; i < offsets.length; i++) {
            if (i % samples != 0 && offsets[i] != offsets[i - 1]) {
                changes.add(starts[i / samples] + (i % samples - 1) * step);
            }
        }
        return changes.build().toArray();
    }

    /** For each start in turn, the offset at every step up to and including {@code start + length}. */
    private static long[] offsets(ManagedConnection connection, long[] starts, long length, long step)
            throws AdbcException, IOException {
        LongStream.Builder offsets = LongStream.builder();
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery("select date_part('timezone', to_timestamp(s))::bigint from (select unnest("
                    + "generate_series(b, b + " + length + ", " + step + ")) as s from (select unnest("
                    + Arrays.toString(starts) + "::bigint[]) as b))");
            ArrowReader reader = statement.executeQuery().getReader();
            while (reader.loadNextBatch()) {
                var column = (BigIntVector) reader.getVectorSchemaRoot().getVector(0);
                for (int row = 0; row < column.getValueCount(); row++) {
                    offsets.add(column.get(row));
                }
            }
        }
        return offsets.build().toArray();
    }
}
