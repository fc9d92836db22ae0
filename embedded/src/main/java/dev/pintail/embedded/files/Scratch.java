package dev.pintail.embedded.files;

import dev.pintail.adbc.internal.scratch.ScratchSpace;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies of input files and links to them, in a folder of the scratch space that is removed on close. */
final class Scratch implements AutoCloseable {
    private final List<Path> files = new ArrayList<>();
    private @Nullable Path directory;

    /** Writes a file's bytes, and need not flush or close the stream. */
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    Path write(Content content) throws IOException {
        Path file = newPath();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            content.writeTo(out);
        }
        return file;
    }

    Path linkTo(Path target) throws IOException {
        return Files.createSymbolicLink(newPath(), target.toAbsolutePath());
    }

    synchronized boolean owns(Path file) {
        return files.contains(file);
    }

    /** Removes a file early, if it is one of these. */
    synchronized void discard(Path file) {
        if (files.contains(file)) {
            file.toFile().delete();
        }
    }

    synchronized Path newPath() throws IOException {
        if (directory == null) {
            directory = Files.createDirectory(ScratchSpace.newPath("input"));
        }
        Path file = directory.resolve("part" + files.size());
        file.toFile().deleteOnExit();
        files.add(file);
        return file;
    }

    @Override
    public synchronized void close() {
        files.clear();
        if (directory != null) {
            ScratchSpace.remove(directory);
            directory = null;
        }
    }
}
