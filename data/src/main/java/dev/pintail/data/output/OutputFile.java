package dev.pintail.data.output;

import dev.pintail.adbc.internal.scratch.Drafts;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written under another name beside its own, and renamed by
 * {@link #commit}. A device or a named pipe is written directly. A name that ends in {@code .gz} or {@code .zst} is compressed.
 */
public final class OutputFile implements Destination, AutoCloseable {
    private static final int MAX_LINKS = 40;
    private static final String EXISTS = "it already exists";

    private final String name;
    private final Path target;
    private final @Nullable Path draft;
    private final boolean replacing;
    private @Nullable OutputStream stream;
    private boolean finished;

    private OutputFile(String name, Path target, @Nullable Path draft, boolean replacing) {
        this.replacing = replacing;
        this.name = name;
        this.target = target;
        this.draft = draft;
    }

    /** Fails now, before any work is done, if the file cannot be written. */
    public static OutputFile create(Path path) throws OutputException {
        return create(path, true);
    }

    /** The same, but an existing file is never replaced, not even one that appears before the commit. */
    public static OutputFile createNew(Path path) throws OutputException {
        if (Files.isRegularFile(path)) {
            throw new OutputException(path.toString(), EXISTS);
        }
        return create(path, false);
    }

    private static OutputFile create(Path path, boolean replacing) throws OutputException {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new OutputException(name, "it is a folder");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new OutputException(name, "permission denied");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            return new OutputFile(name, path, null, replacing);
        }
        try {
            Path target = behindLinks(path.toAbsolutePath());
            Path draft = Drafts.create(target);
            OutputFile file = new OutputFile(name, target, draft, replacing);
            file.copyPermissions(draft);
            return file;
        } catch (IOException e) {
            throw new OutputException(name, e);
        }
    }

    private static Path behindLinks(Path path) throws IOException {
        Path target = path;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** A private file stays private when it is replaced. */
    private void copyPermissions(Path to) throws IOException {
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(target));
        }
    }

    @Override
    public OutputStream stream() throws IOException {
        if (stream == null) {
            OutputStream file;
            try {
                file = new NamedStream(
                        draft == null ? new FileOutputStream(target.toFile()) : new SyncedStream(draft), name);
            } catch (IOException e) {
                throw new OutputException(name, e);
            }
            stream = Compression.ofFileName(name).wrap(file);
        }
        return stream;
    }

    /**
     * Ends the writing and waits for the disk to have it all.
     *
     * @return the draft, to be read before the commit; absent for a device or a pipe
     */
    public Optional<Path> finish() throws IOException {
        if (!finished) {
            stream().close();
            if (draft != null) {
                try (FileOutputStream file = new FileOutputStream(draft.toFile(), true)) {
                    file.getFD().sync();
                } catch (IOException e) {
                    throw new OutputException(name, e);
                }
            }
            finished = true;
        }
        return Optional.ofNullable(draft);
    }

    /** Puts what was written in the file's place. */
    public void commit() throws IOException {
        finish();
        try {
            if (draft != null && replacing) {
                copyPermissions(draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } else if (draft != null) {
                moveIfAbsent(draft);
            }
        } catch (FileAlreadyExistsException e) {
            throw new OutputException(name, EXISTS);
        } catch (IOException e) {
            throw new OutputException(name, e);
        }
    }

    /** A link checks for the name and takes it in one step. Where there are no links, that is two. */
    private void moveIfAbsent(Path from) throws IOException {
        try {
            Files.createLink(target, from);
        } catch (FileSystemException | UnsupportedOperationException e) {
            Files.move(from, target);
        }
        Files.deleteIfExists(from);
    }

    /** Without a commit, leaves the file as it was. */
    @Override
    public void close() throws IOException {
        try {
            if (stream != null) {
                stream.close();
            }
        } finally {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
