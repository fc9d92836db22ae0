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
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ipc.ArrowFileReader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.ArrowStreamReader;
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
                boolean narrow = String.valueOf(e.getMessage()).contains("128-bit and 256-bit decimal");
                throw new IOException(
                        narrow ? "it has decimals of 32 or 64 bits; save them with 128 bits" : DAMAGED, e);
            }
            for (FieldVector column : reader.getVectorSchemaRoot().getFieldVectors()) {
                String misfit = ArrowMisfits.in(column, reader);
                if (misfit != null) {
                    throw refusal(column, misfit);
                }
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
                    return checked(super.loadNextBatch(), this);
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
                return checked(super.loadNextBatch(), this);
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

    private boolean checked(boolean loaded, ArrowReader reader) throws IOException {
        for (FieldVector column : reader.getVectorSchemaRoot().getFieldVectors()) {
            String misfit = ArrowMisfits.in(column, reader);
            if (loaded && misfit != null) {
                refusal = refusal(column, misfit);
                throw refusal;
            }
        }
        unreadable = false;
        return loaded;
    }

    private static IOException refusal(FieldVector column, String misfit) {
        return new IOException(
                "column " + SqlText.name(column.getName()) + " has " + misfit + ", which Pintail cannot read exactly");
    }
}
