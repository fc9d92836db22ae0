package dev.pintail.embedded.files;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedStatement;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.compression.CommonsCompressionFactory;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.DurationVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntervalMonthDayNanoVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.ArrowStreamReader;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** Loads an Arrow IPC file or stream into a table, since DuckDB has no reader of its own for a view to call. */
final class ArrowTable {
    private static final int FILE_MAGIC = 0x4152524F;
    private static final int STREAM_MAGIC = 0xFFFFFFFF;
    private static final int FEATHER_1_MAGIC = 0x46454131;
    private static final String DAMAGED = "the Arrow data is damaged or cut short";

    private final Notes notes;
    private boolean unreadable;

    private ArrowTable(Notes notes) {
        this.notes = notes;
    }

    static void load(
            Path file, AdbcConnection duckDb, String name, boolean temporary, BufferAllocator allocator, Notes notes)
            throws IOException, AdbcException {
        if (!(duckDb instanceof ManagedConnection connection)) {
            throw new IllegalArgumentException("the connection is not one of the embedded DuckDB");
        }
        int head = Utf8File.head(file);
        if (head != FILE_MAGIC && head != STREAM_MAGIC) {
            throw new IOException(
                    head == FEATHER_1_MAGIC
                            ? "it is Feather version 1; save it as version 2"
                            : "it is not an Arrow file");
        }
        ArrowTable table = new ArrowTable(notes);
        IngestTarget target = temporary ? IngestTarget.temporary(name) : IngestTarget.of(name);
        try (FileChannel channel = FileChannel.open(file);
                ArrowReader reader = table.open(channel, head == FILE_MAGIC, allocator);
                ManagedStatement ingest = connection.bulkIngest(target, BulkIngestMode.CREATE)) {
            try {
                reader.getVectorSchemaRoot();
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                throw new IOException(DAMAGED, e);
            }
            ingest.bindStream(reader);
            ingest.executeUpdate();
        } catch (AdbcException e) {
            if (table.unreadable) {
                throw new IOException(DAMAGED, e);
            }
            throw e;
        }
    }

    private ArrowReader open(FileChannel channel, boolean fileForm, BufferAllocator allocator) {
        if (fileForm) {
            return new ArrowFileReader(channel, allocator, CommonsCompressionFactory.INSTANCE) {
                @Override
                protected Schema readSchema() throws IOException {
                    return new Schema(renamed(super.readSchema().getFields()));
                }

                @Override
                public boolean loadNextBatch() throws IOException {
                    unreadable = true;
                    return checked(super.loadNextBatch(), getVectorSchemaRoot());
                }
            };
        }
        return new ArrowStreamReader(channel, allocator, CommonsCompressionFactory.INSTANCE) {
            @Override
            protected Schema readSchema() throws IOException {
                return new Schema(renamed(super.readSchema().getFields()));
            }

            @Override
            public boolean loadNextBatch() throws IOException {
                unreadable = true;
                return checked(super.loadNextBatch(), getVectorSchemaRoot());
            }
        };
    }

    private List<Field> renamed(List<Field> fields) {
        List<String> written = new ArrayList<>();
        for (Field field : fields) {
            written.add(field.getName() == null ? "" : field.getName());
        }
        List<String> names = ColumnNames.of(written, notes);
        List<Field> renamed = new ArrayList<>();
        for (Field field : fields) {
            renamed.add(new Field(names.get(renamed.size()), field.getFieldType(), renamed(field.getChildren())));
        }
        return renamed;
    }

    private boolean checked(boolean loaded, VectorSchemaRoot batch) {
        for (FieldVector column : batch.getFieldVectors()) {
            if (loaded && hasNanosecondIntervals(column)) {
                notes.add(column.getName(), "intervals are cut to microseconds, the finest that DuckDB holds");
            }
        }
        unreadable = false;
        return loaded;
    }

    private static boolean hasNanosecondIntervals(FieldVector vector) {
        boolean durations = vector.getField().getType() instanceof ArrowType.Duration duration
                && duration.getUnit() == TimeUnit.NANOSECOND;
        if (durations || vector instanceof IntervalMonthDayNanoVector) {
            for (int row = 0; row < vector.getValueCount(); row++) {
                long nanoseconds = durations
                        ? DurationVector.get(vector.getDataBuffer(), row)
                        : IntervalMonthDayNanoVector.getNanoseconds(vector.getDataBuffer(), row);
                if (nanoseconds % 1000 != 0 && !vector.isNull(row)) {
                    return true;
                }
            }
        }
        return vector.getChildrenFromFields().stream().anyMatch(ArrowTable::hasNanosecondIntervals);
    }
}
