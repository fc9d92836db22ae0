package dev.pintail.ide.export;

import dev.pintail.core.export.Excerpt;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.OutputException;
import dev.pintail.data.output.OutputFile;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.Quantities;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** One export. The file appears whole or not at all. A worker runs it, and any thread may watch or cancel. */
final class ExportJob {
    /** What was written. */
    record Written(long rows, long bytes) {}

    final Task task = new Task();
    private final Extent extent;
    private final Path path;
    private final Format format;
    private final WriteOptions options;
    private final ExportTarget target;

    /** Whether the user agreed to write a result that is incomplete. */
    private final boolean partial;

    ExportJob(Extent extent, boolean partial, Path path, ExportTarget target, Format format, WriteOptions options) {
        this.extent = extent;
        this.partial = partial;
        this.path = path;
        this.target = target;
        this.format = format;
        this.options = options;
    }

    /** Waits for rows that are yet to be fetched, and fails if they never come. */
    Written run() throws IOException {
        if (target == ExportTarget.NO_FOLDER) {
            try {
                Files.createDirectories(
                        Objects.requireNonNull(path.toAbsolutePath().getParent()));
            } catch (IOException e) {
                throw new OutputException(path.toString(), e);
            }
        }
        try (OutputFile file = target == ExportTarget.FILE ? OutputFile.create(path) : OutputFile.createNew(path)) {
            if (extent.isArriving()) {
                extent.rows().awaitRest(task);
            }
            if (extent.isIncomplete() && !partial) {
                throw new IOException("The query ended before its last row, so nothing was written.");
            }
            Excerpt cells = extent.excerpt();
            cells.write(format, options, file, task);
            long bytes = Files.size(file.finish().orElse(path));
            task.check();
            file.commit();
            return new Written(cells.endRow() - cells.firstRow(), bytes);
        }
    }

    /** How far it is, in words. */
    String progress() {
        return task.phase() == Task.Phase.WAITING
                ? "Fetching the rest: " + Quantities.count(extent.rows().rowCount(), "row") + " so far"
                : Math.max(0, task.percent()) + "% of " + extent.describe();
    }
}
