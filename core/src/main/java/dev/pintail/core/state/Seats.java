package dev.pintail.core.state;

import dev.pintail.core.files.PrivateFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Tells which Pintails are running. Each locks one byte of a file, its seat, and the operating system lets go of it
 * however the process ends.
 */
final class Seats implements AutoCloseable {
    static final String NAME = "state.lock";

    private final FileChannel channel;
    private final long mine;

    Seats(Path folder) throws IOException {
        PrivateFiles.create(folder.resolve(NAME));
        channel = FileChannel.open(folder.resolve(NAME), StandardOpenOption.WRITE);
        try {
            // A number is never used twice, so a seat that is taken cannot be mistaken for an earlier process's.
            long seat;
            do {
                seat = ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE);
            } while (lock(seat) == null);
            mine = seat;
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    long mine() {
        return mine;
    }

    boolean isVacant(long seat) throws IOException {
        try (FileLock lock = lock(Math.max(0, seat))) {
            return lock != null;
        }
    }

    private @Nullable FileLock lock(long seat) throws IOException {
        try {
            return channel.tryLock(seat, 1, false);
        } catch (OverlappingFileLockException heldInThisProcess) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
