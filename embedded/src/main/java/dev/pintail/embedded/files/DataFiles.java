package dev.pintail.embedded.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/**
 * Makes data files queryable in a DuckDB database. Close it after the database, whose views may read its files.
 *
 * <p>Every {@link AdbcException} has a message for the user. Its status is {@code INVALID_ARGUMENT} if an option is at
 * fault, and {@code INVALID_DATA} if a file's contents are.
 */
public final class DataFiles implements AutoCloseable {
    /** The target that means standard input. */
    public static final String STDIN = "-";

    private final BufferAllocator allocator;
    private final Consumer<String> notes;
    private final ReadOptions options;
    private final Scratch scratch = new Scratch();
    private @Nullable Inspection inspection;

    /** {@code notes} takes what was detected in a file that is not the plain case, beginning with the file's name. */
    public DataFiles(BufferAllocator allocator, Consumer<String> notes, ReadOptions options) {
        this.allocator = allocator;
        this.notes = notes;
        this.options = options;
    }

    /** Whether a target is {@code -}, or a name or pattern of data files. It opens no file and loads no library. */
    public static boolean isDataFile(String target) {
        return !target.contains("://")
                && (target.equals(STDIN)
                        || FileForm.of(target) != null
                        || (target.endsWith("*") && Glob.isPattern(target)));
    }

    /** Whether a target stands for whatever files match it. */
    public static boolean isPattern(String target) {
        return Glob.isPattern(target);
    }

    /** The files that a pattern matches now, in order. */
    public static List<Path> matches(String pattern) throws IOException {
        return Glob.expand(pattern);
    }

    /**
     * What a target's relation is called: {@code sales} for {@code sales.csv.gz}, for {@code sales_*.csv} and for a
     * pattern of everything in the folder {@code sales}; {@code stdin} for {@code -}.
     */
    static String relationName(String target) {
        String name = nameOf(target);
        return Glob.isPattern(name)
                ? Glob.stem(name)
                : FileForm.stem(String.valueOf(Path.of(name).getFileName()));
    }

    static String nameOf(String target) {
        return target.equals(STDIN) ? "stdin" : target;
    }

    /** Finds each target's files, which reads {@code stdin} to its end, and refuses an option that applies to none. */
    public List<FileSet> find(List<String> targets, InputStream stdin) throws AdbcException {
        List<FileSet> found = new ArrayList<>();
        for (String target : targets) {
            try {
                found.add(new FileSet(target, options, stdin, scratch));
            } catch (IOException e) {
                throw failure(nameOf(target), e);
            }
        }
        for (ReadSetting setting : ReadSetting.values()) {
            if (options.settings().contains(setting)
                    && found.stream().noneMatch(set -> setting.appliesTo(set.form()))) {
                throw AdbcException.invalidArgument(setting.flag()
                        + (found.isEmpty()
                                ? " is for data files, and no target is one"
                                : " does not apply to " + found.get(0).name() + ", which is read as "
                                        + found.get(0).form().label()));
            }
        }
        return found;
    }

    /**
     * Creates a relation with the files' rows. Text is read to its end first, which an interrupt of the calling thread
     * stops.
     *
     * @param temporary whether the relation is the connection's own, so that the database stays as it is
     */
    public void expose(AdbcConnection connection, FileSet files, String relationName, boolean temporary)
            throws AdbcException {
        Statements duckDb = new Statements(connection);
        Inspection shared = inspection(duckDb);
        try {
            if (files.form() == FileForm.ARROW) {
                new ArrowTable(duckDb, allocator, scratch, files.notes).load(files.parts, relationName, temporary);
            } else {
                String query = files.form() == FileForm.PARQUET
                        ? ParquetTable.query(files.parts, duckDb, scratch, files.notes)
                        : detected(files, shared, duckDb);
                duckDb.run(
                        "CREATE " + (temporary ? "TEMP " : "") + "VIEW " + SqlText.name(relationName) + " AS " + query);
            }
        } catch (IOException e) {
            throw failure(files.name(), e);
        }
        files.notes.lines(files.shortName()).forEach(notes);
    }

    /** Refuses a stated type for a column that none of the exposed files has. */
    public void checkTypesWereUsed() throws AdbcException {
        for (String column : options.types().keySet()) {
            if (inspection != null && !inspection.hasSeen(column)) {
                throw AdbcException.invalidArgument(
                        "--type names the column " + SqlText.name(column) + ", which no file has");
            }
        }
    }

    private Inspection inspection(Statements duckDb) throws AdbcException {
        if (inspection == null) {
            Map<String, StatedType> types = new HashMap<>();
            for (Map.Entry<String, String> stated : options.types().entrySet()) {
                try {
                    types.put(stated.getKey(), StatedType.of(stated.getValue(), duckDb));
                } catch (IOException e) {
                    throw AdbcException.invalidArgument(
                                    "--type takes one of DuckDB's types, not '" + stated.getValue() + "'")
                            .withCause(e);
                }
            }
            inspection = new Inspection(options, types, scratch);
        }
        return inspection;
    }

    private String detected(FileSet files, Inspection shared, Statements duckDb) throws IOException {
        String guard = PinnedQuery.guard(files, scratch);
        PinnedQuery query = files.form() == FileForm.JSON
                ? JsonTable.query(files.parts, shared, files.notes)
                : CsvTable.query(files.parts, shared, files.notes);
        for (PinnedQuery.Column column : query.columns()) {
            StatedType stated = column.stated();
            if (stated != null && !stated.isText()) {
                stated.check(query, column, duckDb);
            }
        }
        return query.whileUnchanged(guard);
    }

    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof FileSystemException ofFile && ofFile.getReason() != null
                ? ofFile.getReason()
                : String.valueOf(failure.getMessage());
    }

    private static AdbcException failure(String name, IOException cause) {
        AdbcStatusCode status = cause instanceof SheetTable.NoSuchSheetException
                ? AdbcStatusCode.INVALID_ARGUMENT
                : cause instanceof FileSystemException ? AdbcStatusCode.IO : AdbcStatusCode.INVALID_DATA;
        return new AdbcException("cannot read " + name + ": " + reason(cause), cause, status, null, 0);
    }

    /** Removes the scratch files. */
    @Override
    public void close() {
        scratch.close();
    }
}
