package dev.pintail.ide.export;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.data.format.Format;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.Quantities;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.dialog.Progress;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The export dialog, and the questions and the progress that follow it. UI thread only. */
public final class Exporter {
    private static final Workers.Lane LANE = new Workers.Lane("export");
    private static final String TITLE = "Export";
    private static final String USUAL_NAME = "result.csv";

    private final Shell shell;
    private final Supplier<List<ConnectionPlan>> connections;
    private final Set<ExportJob> running = new HashSet<>();
    private @Nullable FormatFields remembered;

    /** It never replaces a file that one of the connections has open. */
    public Exporter(Shell shell, Supplier<List<ConnectionPlan>> connections) {
        this.shell = shell;
        this.connections = connections;
    }

    public void open(Grid grid) {
        if (remembered == null) {
            remembered = new FormatFields(
                    shell.settings().exportPath().map(Exporter::fileAt).orElse(USUAL_NAME), shell.workers());
        }
        new Attempt(remembered, Extent.of(grid)).ask("");
    }

    /** A name that does not end as the file of some format does is a folder's. */
    private static String fileAt(Path start) {
        String name = start.toString();
        return Format.ofFileName(name).isPresent() || name.endsWith(".txt")
                ? name
                : start.resolve(USUAL_NAME).toString();
    }

    /** No file appears for an export that is under way. */
    public void cancel() {
        running.forEach(job -> job.task.cancel());
    }

    /** From the dialog to the file. Whatever goes wrong leads back to the dialog, as it was filled in. */
    private final class Attempt {
        private final FormatFields fields;
        private final List<Extent> extents;
        private final Field.Choice which;

        Attempt(FormatFields fields, List<Extent> extents) {
            this.fields = fields;
            this.extents = extents;
            which = new Field.Choice(
                    "Rows",
                    extents.stream()
                            .map(one -> one.label() + ": " + one.describe())
                            .toList());
        }

        void ask(String complaint) {
            boolean choice = extents.size() > 1;
            String title = choice ? TITLE : TITLE + " " + extents.get(0).describe();
            shell.dialog()
                    .ask(new Form(title, "", fields.around(choice ? List.of(which) : List.of()), this::checkRows)
                            .onChange(fields::agree)
                            .checkedBy(fields::problem)
                            .complaining(complaint));
        }

        private void fail(Throwable cause) {
            ask(TerminalText.escapeKeepingLines(Database.describe(cause)));
        }

        private void confirm(String question, String yes, Runnable action) {
            shell.dialog()
                    .ask(new Choices(
                            TITLE,
                            question,
                            List.of(new Choices.Choice(yes, action), new Choices.Choice("Back", () -> ask("")))));
        }

        private void checkRows() {
            Extent extent = extents.get(which.index());
            if (extent.isIncomplete()) {
                confirm(
                        "These " + Quantities.count(extent.rows().rowCount(), "row")
                                + " are from only a part of the query's result. Export them all the same?",
                        "Export",
                        () -> checkPath(extent, true));
            } else {
                checkPath(extent, false);
            }
        }

        private void checkPath(Extent extent, boolean partial) {
            Path path = fields.path();
            List<ConnectionPlan> open = connections.get();
            Task look = new Task();
            Progress waiting = new Progress(TITLE, path.toString(), () -> "", () -> -1, look::cancel);
            shell.dialog().ask(waiting);
            Consumer<Runnable> then = next -> {
                shell.dialog().withdraw(waiting);
                if (!look.isCancelled()) {
                    next.run();
                }
            };
            shell.workers()
                    .submit(
                            LANE,
                            () -> ExportTarget.at(path, open),
                            target -> then.accept(() -> {
                                Runnable start = () -> start(extent, partial, target);
                                switch (target) {
                                    case FREE -> start.run();
                                    case FILE -> confirm(path + " exists. Overwrite it?", "Overwrite", start);
                                    case NO_FOLDER ->
                                        confirm(
                                                "There is no folder " + path.getParent() + ". Create it?",
                                                "Create",
                                                start);
                                }
                            }),
                            cause -> then.accept(() -> fail(cause)));
        }

        private void start(Extent extent, boolean partial, ExportTarget target) {
            Path path = fields.path();
            List<String> notes = new CopyOnWriteArrayList<>();
            ExportJob job;
            try {
                job = new ExportJob(extent, partial, path, target, fields.format(), fields.options(notes::add));
            } catch (IOException e) {
                fail(e);
                return;
            }
            Progress progress = new Progress(
                    TITLE, path.toString(), job::progress, () -> job.task.percent() / 100.0, job.task::cancel);
            Runnable ended = () -> {
                running.remove(job);
                shell.dialog().withdraw(progress);
            };
            running.add(job);
            shell.dialog().ask(progress);
            shell.workers()
                    .submit(
                            LANE,
                            job::run,
                            written -> {
                                ended.run();
                                report(path, written, extent.shortfall(), notes);
                            },
                            cause -> {
                                ended.run();
                                if (job.task.isCancelled()) {
                                    shell.notices().show("Export cancelled: nothing was written", Role.WARNING);
                                } else {
                                    fail(cause);
                                }
                            });
        }

        private void report(Path path, ExportJob.Written written, String shortfall, List<String> notes) {
            String words = "Wrote " + Quantities.count(written.rows(), "row") + " to " + path.getFileName() + " · "
                    + Quantities.size(written.bytes()) + shortfall;
            if (notes.isEmpty()) {
                shell.notices().show(words, shortfall.isEmpty() ? Role.SUCCESS : Role.WARNING);
            } else {
                shell.viewer().showText(TITLE, words + "\n\n• " + String.join("\n• ", notes));
            }
        }
    }
}
