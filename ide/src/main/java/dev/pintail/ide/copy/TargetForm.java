package dev.pintail.ide.copy;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.core.catalog.DottedPath;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.copy.Copy;
import dev.pintail.core.copy.CopyOptions;
import dev.pintail.core.copy.FileTarget;
import dev.pintail.core.copy.TableTarget;
import dev.pintail.data.format.Format;
import dev.pintail.data.format.WriteSetting;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.export.ExportTarget;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.view.TextField;
import dev.pintail.ide.work.Database;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.arrow.adbc.core.BulkIngestMode;

/** Asks what the target of a copy is called and how it is written, and asks again if the copy fails. UI thread only. */
public final class TargetForm {
    private static final List<BulkIngestMode> MODES =
            List.of(BulkIngestMode.CREATE, BulkIngestMode.APPEND, BulkIngestMode.REPLACE, BulkIngestMode.CREATE_APPEND);

    private final Field.Choice mode =
            new Field.Choice("Mode", List.of("create", "append", "replace", "create or append"));
    private final Field.Tick verify = new Field.Tick("Verify", false);
    private final Field.Tick lossy = new Field.Tick("Allow rounding", false);
    private final Shell shell;
    private final Copier copier;
    private final CopySource source;

    public TargetForm(Shell shell, Copier copier, CopySource source) {
        this.shell = shell;
        this.copier = copier;
        this.source = source;
    }

    /** Whether a typed target means a file to write, and not a database. */
    public static boolean namesDataFile(String target) {
        return !target.matches("(?s)[A-Za-z][\\w+.-]+:.*") && formatOf(target).isPresent();
    }

    private static Optional<Format> formatOf(String file) {
        return Format.ofFileName(Compression.plainName(file));
    }

    /** {@code onWritten} runs after a copy that went through. */
    public void toTable(Database target, Runnable onWritten) {
        Field.Text table =
                new Field.Text("Table", new TextField(DottedPath.format(List.of(source.name()))).selectAll());
        Supplier<Optional<String>> check =
                () -> tableOf(table.value()).isPresent() ? Optional.empty() : Optional.of("Give NAME or SCHEMA.NAME.");
        ask("Copy to " + target.destination().name(), List.of(table, mode, verify, lossy), check, "", () -> {
            IngestTarget named = tableOf(table.value()).orElseThrow();
            return new Copier.Order(
                    source,
                    target,
                    table.value() + " of " + target.destination().name(),
                    (session, notes) -> new TableTarget(session, named),
                    onWritten,
                    true);
        });
    }

    private static Optional<IngestTarget> tableOf(String typed) {
        try {
            return DottedPath.parse(typed).asTable(null);
        } catch (DatabaseException malformed) {
            return Optional.empty();
        }
    }

    /** With an empty path, it suggests one. The files of the {@code open} connections are never written. */
    public void toFile(String path, List<ConnectionPlan> open) {
        String suggested = source.name().replaceAll("[^\\p{L}\\p{N}_-]", "_") + ".parquet";
        Field.File file = new Field.File("File", path.isEmpty() ? suggested : path, shell.workers());
        ask("Copy to a file", List.of(file, mode, verify), () -> problemOf(file), "", () -> {
            Path named = file.path();
            Format format = formatOf(file.value()).orElseThrow();
            List<String> table = List.of(WriteSetting.usualTable(file.value()));
            return new Copier.Order(
                    source,
                    source.database(),
                    file.value(),
                    (session, notes) -> {
                        if (ExportTarget.at(named, open) == ExportTarget.NO_FOLDER) {
                            throw new IOException(named.toAbsolutePath().getParent() + " does not exist.");
                        }
                        return FileTarget.of(
                                named, format, WriteOptions.defaults(notes).withTable(table));
                    },
                    () -> {},
                    false);
        });
    }

    private static Optional<String> problemOf(Field.File file) {
        try {
            return formatOf(file.path().toString()).isPresent()
                    ? Optional.empty()
                    : Optional.of("The ending picks the format: .csv, .parquet, .jsonl, .xlsx and so on.");
        } catch (InvalidPathException e) {
            return Optional.of("No file can have this name.");
        }
    }

    private void ask(
            String title,
            List<Field> fields,
            Supplier<Optional<String>> check,
            String problem,
            Supplier<Copier.Order> order) {
        Runnable send = () -> copier.start(
                order.get(),
                notes -> new CopyOptions(
                        MODES.get(mode.index()),
                        verify.value(),
                        lossy.value(),
                        CopyOptions.DEFAULT_BUFFER_BYTES,
                        notes),
                failure -> ask(title, fields, check, inOurWords(failure), order));
        shell.dialog()
                .ask(new Form(title, source.description(), fields, send)
                        .checkedBy(check)
                        .complaining(problem));
    }

    private static String inOurWords(String failure) {
        return failure.replace(Copy.MODE_HINT, "; choose another mode")
                .replace(Copy.LOSSY_HINT, "; Allow rounding takes numbers and times that are too exact");
    }
}
