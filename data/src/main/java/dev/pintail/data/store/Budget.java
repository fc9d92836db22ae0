package dev.pintail.data.store;

import dev.pintail.adbc.internal.scratch.ScratchSpace;
import java.io.IOException;
import java.nio.channels.FileChannel;

/** The memory and the disk space that several results share. Any thread may call. */
public final class Budget {
    static final long UNLIMITED = Long.MAX_VALUE;

    /** Opens an empty file that is gone once it is closed. */
    @FunctionalInterface
    interface Disk {
        FileChannel newFile() throws IOException;
    }

    private final long memoryBytes;
    private final long diskBytes;
    private final Disk disk;
    private long memoryUsed;
    private long diskUsed;

    public Budget(long memoryBytes, long diskBytes) {
        this(memoryBytes, diskBytes, () -> ScratchSpace.openFile("rows"));
    }

    Budget(long memoryBytes, long diskBytes, Disk disk) {
        this.memoryBytes = memoryBytes;
        this.diskBytes = diskBytes;
        this.disk = disk;
    }

    TemporaryFile newFile() throws IOException {
        return new TemporaryFile(disk.newFile());
    }

    long diskBytes() {
        return diskBytes;
    }

    synchronized boolean takeMemory(long bytes) {
        boolean fits = bytes <= memoryBytes - memoryUsed;
        memoryUsed += fits ? bytes : 0;
        return fits;
    }

    synchronized boolean hasDisk() {
        return diskUsed < diskBytes;
    }

    synchronized void takeDisk(long bytes) {
        diskUsed += bytes;
    }

    synchronized void release(long memory, long disk) {
        memoryUsed -= memory;
        diskUsed -= disk;
    }
}
