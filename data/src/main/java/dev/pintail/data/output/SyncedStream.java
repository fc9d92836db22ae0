package dev.pintail.data.output;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Writes a regular file, and has the disk take what is written so far while the writing goes on, so that little is left to
 * wait for at the end. For one thread at a time.
 */
final class SyncedStream extends OutputStream {
    static final int STEP = 16 << 20;

    private final FileOutputStream file;
    private @Nullable Thread syncing;
    private long unsynced;

    /** The system reports a lost write only once, so a later sync would succeed. */
    private volatile @Nullable IOException failure;

    SyncedStream(Path path) throws IOException {
        file = new FileOutputStream(path.toFile());
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        requireNoFailure();
        file.write(bytes, offset, length);
        unsynced += length;
        if (unsynced >= STEP && (syncing == null || !syncing.isAlive())) {
            unsynced = 0;
            syncing = new Thread(this::sync, "pintail-sync");
            syncing.setDaemon(true);
            syncing.start();
        }
    }

    private void sync() {
        try {
            file.getChannel().force(false);
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Fails if an earlier part did not reach the disk. The last part is the caller's to sync. */
    @Override
    public void close() throws IOException {
        try (file) {
            if (syncing != null) {
                syncing.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for the disk");
        }
        requireNoFailure();
    }

    private void requireNoFailure() throws IOException {
        IOException lost = failure;
        if (lost != null) {
            throw new IOException(lost.getMessage(), lost);
        }
    }
}
