package dev.pintail.data.store;

import java.nio.file.Path;

/** The memory and the disk space that several results share. Any thread may call. */
public final class Budget {
    public static final long UNLIMITED = Long.MAX_VALUE;

    private final long memoryBytes;
    private final long diskBytes;
    private final Path folder;
    private long memoryUsed;
    private long diskUsed;

    public Budget(long memoryBytes, long diskBytes) {
        this(memoryBytes, diskBytes, Path.of(System.getProperty("java.io.tmpdir")));
    }

    public Budget(long memoryBytes, long diskBytes, Path folder) {
        this.memoryBytes = memoryBytes;
        this.diskBytes = diskBytes;
        this.folder = folder;
    }

    /** Where temporary files go. */
    public Path folder() {
        return folder;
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
