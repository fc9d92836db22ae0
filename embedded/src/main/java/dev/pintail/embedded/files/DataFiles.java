package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.memory.BufferAllocator;

/** Makes data files queryable in a DuckDB database. Close it after the database, whose views may read its files. */
public final class DataFiles implements AutoCloseable {
    private final BufferAllocator allocator;
    private final Consumer<String> notes;
    private final Scratch scratch = new Scratch();

    /** {@code notes} takes what was detected in a file that is not the plain case, beginning with the file's name. */
    public DataFiles(BufferAllocator allocator, Consumer<String> notes) {
        this.allocator = allocator;
        this.notes = notes;
    }

    /** Judges by the name alone. */
    public static boolean isDataFile(String target) {
        return FileForm.of(target) != null;
    }

    /** The file's name without its extensions: {@code sales} for {@code sales.csv.gz}. */
    public static String stem(Path file) {
        return FileForm.stem(String.valueOf(file.getFileName()));
    }

    /**
     * Creates a relation with the file's rows. A text file is read to its end first, which an interrupt of the calling
     * thread stops.
     *
     * @param temporary whether the relation is the connection's own, so that the database stays as it is
     * @throws AdbcException with a message for the user that names the file and the cause
     */
    public void expose(AdbcConnection duckDb, Path file, String relationName, boolean temporary) throws AdbcException {
        Notes found = new Notes();
        try {
            FileForm form = check(file);
            if (form == FileForm.ARROW) {
                ArrowTable.load(file, duckDb, relationName, temporary, allocator, found);
            } else if (form == FileForm.PARQUET) {
                createView(duckDb, relationName, temporary, ParquetTable.query(file, duckDb, scratch, found));
            } else {
                createView(duckDb, relationName, temporary, query(file, form, found));
            }
        } catch (NoSuchFileException e) {
            throw failure(file, "there is no such file", AdbcStatusCode.NOT_FOUND, e);
        } catch (AccessDeniedException e) {
            throw failure(file, "permission denied", AdbcStatusCode.UNAUTHORIZED, e);
        } catch (FileSystemException e) {
            throw failure(file, e.getReason() == null ? e.toString() : e.getReason(), AdbcStatusCode.IO, e);
        } catch (IOException e) {
            throw failure(file, String.valueOf(e.getMessage()), AdbcStatusCode.INVALID_DATA, e);
        } catch (AdbcException e) {
            throw failure(file, DuckDbMessage.cause(String.valueOf(e.getMessage())), AdbcStatusCode.INVALID_DATA, e);
        }
        for (String note : found.lines()) {
            notes.accept(file.getFileName() + ": " + note);
        }
    }

    private static FileForm check(Path file) throws IOException {
        FileForm form = FileForm.of(file.toString());
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw new IOException(attributes.isDirectory() ? "it is a directory" : "it is not a regular file");
        }
        if (form == null) {
            throw new IOException("its name does not end in .csv, .tsv, .json, .jsonl, .parquet, .arrow or .xlsx");
        }
        if (attributes.size() == 0) {
            throw new IOException("it is empty");
        }
        return form;
    }

    private String query(Path file, FileForm form, Notes found) throws IOException {
        String pattern = SqlText.pattern(file, scratch);

        BasicFileAttributes before = Files.readAttributes(file, BasicFileAttributes.class);
        PinnedQuery query = switch (form) {
            case XLSX -> SheetTable.query(file, scratch, found);
            case JSON -> JsonTable.query(Utf8File.of(file, scratch, found), scratch, found);
            default ->
                CsvTable.query(Utf8File.of(file, scratch, found), form == FileForm.TSV ? '\t' : ',', scratch, found);
        };
        return query.whileUnchanged(pattern, String.valueOf(file.getFileName()), before);
    }

    private static void createView(AdbcConnection duckDb, String name, boolean temporary, String query)
            throws AdbcException, IOException {
        try (AdbcStatement statement = duckDb.createStatement()) {
            statement.setSqlQuery(
                    "CREATE " + (temporary ? "TEMP " : "") + "VIEW " + SqlText.name(name) + " AS " + query);
            statement.executeUpdate();
        } catch (AdbcException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static AdbcException failure(Path file, String cause, AdbcStatusCode status, Exception source) {
        return new AdbcException("cannot read " + file + ": " + cause, source, status, null, 0);
    }

    /** Removes the scratch files. */
    @Override
    public void close() {
        scratch.close();
    }
}
