package dev.pintail.core.copy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.data.ListedRows;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.OutputFile;
import dev.pintail.data.output.StreamDestination;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.spi.DatabaseException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.jspecify.annotations.Nullable;

/** A file, which appears whole or not at all, or a stream. */
public final class FileTarget extends Target {
    private static final Set<Format> APPENDABLE = Set.of(Format.CSV, Format.TSV, Format.JSONL);

    private final @Nullable Path path;
    private final @Nullable OutputStream stream;
    private final Format format;
    private final WriteOptions writing;

    private FileTarget(@Nullable Path path, @Nullable OutputStream stream, Format format, WriteOptions writing) {
        this.path = path;
        this.stream = stream;
        this.format = format;
        this.writing = writing;
    }

    public static FileTarget of(Path path, Format format, WriteOptions writing) {
        return new FileTarget(path, null, format, writing);
    }

    /** The stream stays open. */
    public static FileTarget of(OutputStream stream, Format format, WriteOptions writing) {
        return new FileTarget(null, stream, format, writing);
    }

    @Override
    Delivery open(Copy copy) throws DatabaseException, IOException {
        CopyOptions options = copy.options();
        boolean exists = path != null && Files.isRegularFile(path);
        if (options.verify()
                && (path == null || (Files.exists(path) && !exists) || !FileReadBack.supports(format, writing))) {
            throw usage(
                    "this output cannot be read back; --verify works for databases, and for Parquet, Arrow, CSV and TSV files whose values are written in the standard way");
        } else if (path != null
                && options.appends()
                && (exists || options.mode() == BulkIngestMode.APPEND)
                && !(APPENDABLE.contains(format)
                        && writing.compression(Compression.ofFileName(path.toString())) == Compression.NONE)) {
            throw usage("this file cannot be appended to; only CSV, TSV and JSON Lines without compression can");
        } else if (exists && options.mode() == BulkIngestMode.CREATE) {
            throw new IOException(path + " already exists" + Copy.MODE_HINT);
        } else if (path != null && !exists && options.mode() == BulkIngestMode.APPEND) {
            throw new IOException(path + " does not exist; --mode create_append makes it");
        }
        return new Writing(copy, exists && options.appends() ? path : null);
    }

    private static DatabaseException usage(String message) {
        return new DatabaseException(DatabaseException.Kind.USAGE, message);
    }

    private final class Writing implements Delivery {
        private final Copy copy;

        /** The file whose rows come first. */
        private final @Nullable Path kept;

        private @Nullable OutputFile file;

        Writing(Copy copy, @Nullable Path kept) {
            this.copy = copy;
            this.kept = kept;
        }

        @Override
        public List<String> plan(List<CopyColumn> columns) throws IOException {
            if (kept != null && format != Format.JSONL && writing.header()) {
                requireSameHeader(kept, columns);
            }
            try (Outgoing rows = copy.outgoing(columns, batch -> {})) {
                return format.storedTypes(rows.getVectorSchemaRoot(), rows, writing.notes());
            }
        }

        private void requireSameHeader(Path old, List<CopyColumn> columns) throws IOException {
            ByteArrayOutputStream header = new ByteArrayOutputStream();
            try (ListedRows none = new ListedRows(
                            columns.stream()
                                    .map(column -> ListedRows.text(column.name()))
                                    .toList(),
                            List.of(),
                            copy.allocator());
                    InputStream in = Files.newInputStream(old)) {
                format.writer().write(new RowStream(none, RowStream.NO_LIMIT, copy.allocator()), () -> header, writing);
                String wanted = header.toString(UTF_8).stripTrailing();
                String start = new String(in.readNBytes(header.size() + 4), UTF_8).replaceFirst("^\uFEFF", "");
                if (!(start + "\n").startsWith(wanted + "\n")) {
                    throw new IOException(
                            old + " has other columns, or is written in another way: its first line is not " + wanted);
                }
            }
        }

        @Override
        public Checksum begin(List<CopyColumn> columns) throws DatabaseException, IOException {
            if (path != null) {
                file = kept != null || copy.options().mode() == BulkIngestMode.REPLACE
                        ? OutputFile.create(path)
                        : OutputFile.createNew(path);
            }
            return checksum(copy.options().verify() ? kept : null, columns);
        }

        private Checksum checksum(@Nullable Path of, List<CopyColumn> columns) throws IOException {
            FileReadBack back = new FileReadBack(format, writing, columns, copy.allocator());
            Checksum sum = back.empty(copy.dictionaries());
            return of == null ? sum : back.add(of, Objects.requireNonNull(path), sum, copy::isCancelled);
        }

        @Override
        public OptionalLong write(Outgoing rows) throws IOException {
            Destination destination = file == null ? new StreamDestination(Objects.requireNonNull(stream)) : file;
            if (kept != null) {
                copyLines(kept, destination.stream());
            }
            format.writer()
                    .write(
                            new RowStream(rows, RowStream.NO_LIMIT, copy.allocator()),
                            destination,
                            kept == null ? writing : writing.withHeader(false));
            return OptionalLong.empty();
        }

        private static void copyLines(Path old, OutputStream out) throws IOException {
            byte[] piece = new byte[1 << 20];
            byte last = '\n';
            try (InputStream in = Files.newInputStream(old)) {
                for (int count = in.read(piece); count > 0; count = in.read(piece)) {
                    out.write(piece, 0, count);
                    last = piece[count - 1];
                }
            }
            if (last != '\n') {
                out.write('\n');
            }
        }

        @Override
        public Checksum readBack(List<CopyColumn> columns) throws IOException {
            return checksum(Objects.requireNonNull(file).finish().orElseThrow(), columns);
        }

        @Override
        public void commit() throws IOException {
            if (file != null) {
                file.commit();
            }
        }

        @Override
        public void close() throws IOException {
            if (file != null) {
                file.close();
            }
        }
    }
}
