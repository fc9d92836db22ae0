package dev.pintail.embedded.files;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedStatement;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.jspecify.annotations.Nullable;

/**
 * Loads Arrow IPC files or streams into a table, since DuckDB has no reader of its own for a view to call. What exceeds
 * DuckDB's memory limit goes to the scratch folder.
 */
final class ArrowTable {
    private static final String STAGE = "pintail_arrow_part";
    private static final int FILE_MAGIC = 0x4152524F;
    private static final int STREAM_MAGIC = 0xFFFFFFFF;
    private static final int FEATHER_1_MAGIC = 0x46454131;
    private static final String DAMAGED = "the Arrow data is damaged or cut short";

    private final Statements duckDb;
    private final BufferAllocator allocator;
    private final Scratch scratch;
    private final Notes notes;
    private boolean unreadable;
    private @Nullable IOException refusal;

    ArrowTable(Statements duckDb, BufferAllocator allocator, Scratch scratch, Notes notes) {
        this.duckDb = duckDb;
        this.allocator = allocator;
        this.scratch = scratch;
        this.notes = notes;
    }

    void load(List<Part> parts, String name, boolean temporary) throws IOException {
        if (duckDb.rows("SELECT current_setting('temp_directory')")
                .get(0)
                .get(0)
                .equals(".tmp")) {
            duckDb.run(
                    "SET temp_directory = " + SqlText.literal(scratch.newPath().toString()));
        }
        String table = (temporary ? "temp.main." : "") + SqlText.name(name);
        MatchedColumns columns = new MatchedColumns();
        for (Part part : parts) {
            boolean first = columns.size() == 0;
            IngestTarget target = !first
                    ? IngestTarget.temporary(STAGE)
                    : temporary ? IngestTarget.temporary(name) : IngestTarget.of(name);
            part.read(() -> ingest(Utf8File.unpack(part.file(), scratch), target));
            columns.addTyped(part, duckDb.rows("DESCRIBE " + (first ? table : STAGE)));
            if (!first) {
                append(table, columns);
            }
        }
        columns.noteMissing(notes);
    }

    private void append(String table, MatchedColumns columns) throws IOException {
        List<List<String>> present = duckDb.rows("DESCRIBE " + table);
        for (int i = 0; i < columns.size(); i++) {
            String column = SqlText.name(columns.name(i));
            if (i >= present.size()) {
                duckDb.run("ALTER TABLE " + table + " ADD COLUMN " + column + " " + columns.type(i));
            } else if (!present.get(i).get(1).equals(columns.type(i))) {
                duckDb.run("ALTER TABLE " + table + " ALTER " + column + " TYPE " + columns.type(i));
            }
        }
        duckDb.run("INSERT INTO " + table + " BY NAME SELECT * FROM " + STAGE);
        duckDb.run("DROP TABLE " + STAGE);
    }

    private long ingest(Path file, IngestTarget target) throws IOException {
        if (!(duckDb.connection() instanceof ManagedConnection connection)) {
            throw new IllegalArgumentException("the connection is not one of the embedded DuckDB");
        }
        int head = Utf8File.head(file);
        if (head != FILE_MAGIC && head != STREAM_MAGIC) {
            throw new IOException(
                    head == FEATHER_1_MAGIC
                            ? "it is Feather version 1; save it as version 2"
                            : "it is not an Arrow file");
        }
        try (FileChannel channel = FileChannel.open(file);
                ArrowReader reader = open(channel, head == FILE_MAGIC);
                ManagedStatement ingest = connection.bulkIngest(target, BulkIngestMode.CREATE)) {
            try {
                reader.getVectorSchemaRoot();
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                throw new IOException(DAMAGED, e);
            }
            ingest.bindStream(reader);
            return ingest.executeUpdate().getAffectedRows();
        } catch (AdbcException e) {
            throw refusal != null ? refusal : unreadable ? new IOException(DAMAGED, e) : Statements.failure(e);
        }
    }

    private ArrowReader open(FileChannel channel, boolean fileForm) {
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

    private boolean checked(boolean loaded, VectorSchemaRoot batch) throws IOException {
        for (FieldVector column : batch.getFieldVectors()) {
            if (loaded && hasNanosecondIntervals(column)) {
                refusal = new IOException("column " + SqlText.name(column.getName())
                        + " has intervals with nanoseconds, which DuckDB would cut");
                throw refusal;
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
