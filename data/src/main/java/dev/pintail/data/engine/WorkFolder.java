package dev.pintail.data.engine;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserPrincipal;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A folder for DuckDB's temporary files that only its owner can read. A lock marks it as in use, so that a later start
 * can remove what a killed process left.
 */
public final class WorkFolder implements AutoCloseable {
    private static final String PREFIX = "pintail-work-";
    private static final String LOCK = "lock";
    /** Closing any channel to a file drops the process's lock on it, so these are never probed. */
    private static final Set<Path> OWN = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final FileChannel lock;

    private WorkFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static WorkFolder create(Path parent) throws IOException {
        try {
            Path path = Files.createTempDirectory(parent, PREFIX);
            OWN.add(path);
            Path unlocked = path.resolve("new");
            FileChannel lock = FileChannel.open(unlocked, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            WorkFolder folder = new WorkFolder(path, lock);
            try {
                lock.lock();
                Files.move(unlocked, path.resolve(LOCK));
            } catch (IOException e) {
                folder.close();
                throw e;
            }
            return folder;
        } catch (IOException e) {
            throw new IOException("cannot make a temporary folder in " + parent, e);
        }
    }

    Path path() {
        return path;
    }

    /** Removes this user's folders that no process holds. What cannot be removed stays, unreported. */
    public static void sweep(Path parent) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : folders) {
                if (!OWN.contains(folder) && isAbandoned(folder)) {
                    remove(folder);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // The next start tries again.
        }
    }

    private static boolean isAbandoned(Path folder) {
        try {
            UserPrincipal user = folder.getFileSystem()
                    .getUserPrincipalLookupService()
                    .lookupPrincipalByName(System.getProperty("user.name"));
            if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(user)) {
                return false;
            }
            try (FileChannel probe = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
                return probe.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    /** DuckDB makes no folders inside. */
    private static void remove(Path folder) {
        File[] files = folder.toFile().listFiles();
        for (File file : files == null ? new File[0] : files) {
            file.delete();
        }
        folder.toFile().delete();
    }

    @Override
    public void close() throws IOException {
        lock.close();
        remove(path);
        OWN.remove(path);
    }
}
