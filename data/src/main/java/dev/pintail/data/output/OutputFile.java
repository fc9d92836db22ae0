package dev.pintail.data.output;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all: it is written under another name beside its own, and renamed by
 * {@link #commit}. A device or a named pipe is written directly. A name that ends in {@code .gz} is compressed.
 */
public final class OutputFile implements Destination, AutoCloseable {
    private static final int MAX_LINKS = 40;
    private static final int GZIP_BUFFER_BYTES = 1 << 16;

    private final String name;
    private final Path target;
    private final @Nullable Path draft;
    private @Nullable OutputStream stream;

    private OutputFile(String name, Path target, @Nullable Path draft) {
        this.name = name;
        this.target = target;
        this.draft = draft;
    }

    /** Fails now, before any work is done, if the file cannot be written. */
    public static OutputFile create(Path path) throws OutputException {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new OutputException(name, "it is a folder");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new OutputException(name, "permission denied");
        }
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            return new OutputFile(name, path, null);
        }
        try {
            Path target = behindLinks(path.toAbsolutePath());
            String random = Long.toHexString(ThreadLocalRandom.current().nextLong());
            Path draft = Files.createFile(target.resolveSibling(".pintail-" + random + ".part"));
            draft.toFile().deleteOnExit();
            OutputFile file = new OutputFile(name, target, draft);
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

    public static boolean isGzipName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    @Override
    public OutputStream stream() throws IOException {
        if (stream == null) {
            OutputStream file;
            try {
                file = new NamedStream(new FileOutputStream((draft == null ? target : draft).toFile()), name);
            } catch (IOException e) {
                throw new OutputException(name, e);
            }
            stream = isGzipName(name) ? new GZIPOutputStream(file, GZIP_BUFFER_BYTES) : file;
        }
        return stream;
    }

    /** Puts what was written in the file's place. */
    public void commit() throws IOException {
        stream().close();
        if (draft != null) {
            try {
                copyPermissions(draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw new OutputException(name, e);
            }
        }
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
