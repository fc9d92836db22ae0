package dev.pintail.adbc.internal.scratch;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * This process's folder for temporary files. It is made on first use, only its owner can enter it, and it is removed at
 * exit. The process holds a lock in it for as long as it lives, by which a {@link Sweep} knows the folder of a killed
 * one. Any thread may call these methods.
 */
public final class ScratchSpace {
    static final String PREFIX = "pintail-scratch-";
    static final String LOCK = "lock";
    private static final int ATTEMPTS = 100;

    private static @Nullable Path folder;

    /** Kept reachable, since the lock ends when the channel is collected. */
    @SuppressWarnings("UnusedVariable")
    private static @Nullable FileChannel lock;

    private static long count;

    private ScratchSpace() {}

    /** Where the scratch folders of all processes are. */
    public static Path parent() {
        return Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    }

    /**
     * A path that ends in {@code name} and that nothing else uses. The caller creates it, and should {@link #remove} it
     * when done. Otherwise a file or an empty folder goes at exit, and anything else at the next start.
     */
    public static synchronized Path newPath(String name) throws IOException {
        // A system's cleaner of old temporary files may have taken the folder of a process that has run for days.
        if (folder == null || !folder.toFile().isDirectory()) {
            folder = claim();
        }
        Path path = folder.resolve(++count + "-" + name);
        path.toFile().deleteOnExit();
        return path;
    }

    /** An empty file to write and read, which is gone once the caller closes it. */
    public static FileChannel openFile(String name) throws IOException {
        return FileChannel.open(newPath(name), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
    }

    /** Removes a file, or a folder with all that it holds, as far as it can. It follows no link. */
    public static void remove(Path path) {
        File file = path.toFile();
        if (!file.delete() && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (String name : namesIn(path)) {
                remove(path.resolve(name));
            }
            file.delete();
        }
    }

    /** Empty if the folder cannot be listed. */
    static String[] namesIn(Path directory) {
        String[] names = directory.toFile().list();
        return names == null ? new String[0] : names;
    }

    static synchronized boolean isOwn(Path candidate) {
        return candidate.equals(folder);
    }

    /** Until the lock is held, another process's sweep may take the new folder for an abandoned one. */
    private static Path claim() throws IOException {
        Path parent = parent();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Path fresh = parent.resolve(
                    PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()));
            try {
                createPrivate(fresh);
                if (lock(fresh.resolve(LOCK))) {
                    return fresh;
                }
            } catch (FileAlreadyExistsException | NoSuchFileException taken) {
                if (!Files.isDirectory(parent)) {
                    throw cannotKeep("there is no such folder");
                }
            } catch (FileSystemException e) {
                throw cannotKeep(e.getReason() == null ? "permission denied" : e.getReason());
            }
        }
        throw cannotKeep("every new folder there disappears");
    }

    private static void createPrivate(Path fresh) throws IOException {
        if (fresh.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectory(
                    fresh, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectory(fresh);
        }
        fresh.toFile().deleteOnExit();
    }

    private static boolean lock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE);
        file.toFile().deleteOnExit();
        try {
            if (channel.tryLock() == null || !file.toFile().exists()) {
                channel.close();
                return false;
            }
        } catch (IOException noLocksHere) {
            // A sweep cannot lock it either, and so leaves the folder alone.
        }
        lock = channel;
        return true;
    }

    private static IOException cannotKeep(String reason) {
        return new IOException(
                "cannot keep temporary files in " + parent() + ": " + reason + ". TMPDIR names another folder");
    }
}
