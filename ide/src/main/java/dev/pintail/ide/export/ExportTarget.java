package dev.pintail.ide.export;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.export.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** What is at the path that an export or a copy is to write. */
public enum ExportTarget {
    FREE,
    FILE,
    /** Not even the folder. */
    NO_FOLDER;

    /** Reads the file system. Fails for a path that must not be written, such as the file of an open database. */
    public static ExportTarget at(Path path, List<ConnectionPlan> open) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException(path + " is a folder. Add a file name.");
        } else if (!Files.exists(path)) {
            return Files.exists(Objects.requireNonNull(path.toAbsolutePath().getParent())) ? FREE : NO_FOLDER;
        } else if (!Files.isRegularFile(path)) {
            throw new IOException(path + " is a device or a pipe.");
        }
        for (ConnectionPlan plan : open) {
            if (InputFiles.include(plan.request().targets(), path)) {
                throw new IOException(path + " is open in Pintail, and cannot be replaced.");
            }
        }
        return FILE;
    }
}
