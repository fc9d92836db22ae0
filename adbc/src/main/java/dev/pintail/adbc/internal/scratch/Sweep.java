package dev.pintail.adbc.internal.scratch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Removes what this user's killed processes left: their scratch folders, and the {@link Drafts} noted in them. */
public final class Sweep extends Thread {
    private Sweep() {
        super("pintail-sweep");
        setDaemon(true);
    }

    /** Returns at once. Call it once in a process. With nothing to remove, the sweep only lists one folder. */
    public static Sweep begin() {
        Sweep sweep = new Sweep();
        sweep.start();
        return sweep;
    }

    /** Waits for the end. A sweep that is cut off does no harm: the next one finishes its work. */
    public void finish() {
        try {
            join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        Path parent = ScratchSpace.parent();
        for (String name : ScratchSpace.namesIn(parent)) {
            try {
                // Closing a second channel to its own lock would release the lock of this process.
                if (name.startsWith(ScratchSpace.PREFIX) && !ScratchSpace.isOwn(parent.resolve(name))) {
                    removeIfAbandoned(parent.resolve(name));
                }
            } catch (IOException | InvalidPathException e) {
                // It is someone else's, or another sweep has just removed it.
            }
        }
    }

    private static void removeIfAbandoned(Path folder) throws IOException {
        if (!Files.isDirectory(folder, NOFOLLOW_LINKS) || !belongsToThisUser(folder)) {
            return;
        }
        Path lock = folder.resolve(ScratchSpace.LOCK);
        try (FileChannel channel = FileChannel.open(lock, CREATE, WRITE)) {
            if (channel.tryLock() == null) {
                return;
            }
            for (String name : ScratchSpace.namesIn(folder)) {
                if (!name.equals(ScratchSpace.LOCK)) {
                    Drafts.removeIfNotedIn(folder.resolve(name));
                    ScratchSpace.remove(folder.resolve(name));
                }
            }
            lock.toFile().delete();
        }
        folder.toFile().delete();
    }

    /** A user need not have a name, and is then known as the owner of a new file. */
    private static boolean belongsToThisUser(Path folder) throws IOException {
        if (Files.getOwner(folder, NOFOLLOW_LINKS).getName().equals(System.getProperty("user.name"))) {
            return true;
        }
        Path mine = Files.createFile(ScratchSpace.newPath("owner"));
        try {
            return Files.getOwner(mine).equals(Files.getOwner(folder, NOFOLLOW_LINKS));
        } finally {
            Files.delete(mine);
        }
    }
}
