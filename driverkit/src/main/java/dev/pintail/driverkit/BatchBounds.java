package dev.pintail.driverkit;

/**
 * When a batch is full: at a number of rows that starts small, so that the first come at once, at a number of bytes, or
 * when its rows have been slow to come.
 */
public final class BatchBounds {
    private static final int FIRST_ROWS = 1024;
    private static final int MAX_ROWS = 65_536;
    private static final long MAX_BYTES = 8 << 20;
    private static final long MAX_NANOS = 200_000_000;

    private int rowLimit;
    private long started;

    /** Starts a batch and returns the most rows that it will have. */
    public int start() {
        rowLimit = rowLimit == 0 ? FIRST_ROWS : Math.min(MAX_ROWS, rowLimit * 4);
        started = System.nanoTime();
        return rowLimit;
    }

    /** Asked after each row. The clock is read for the first rows and then for every 64th. */
    public boolean isFull(int rows, long bytes) {
        return rows >= rowLimit
                || bytes >= MAX_BYTES
                || ((rows < 64 || (rows & 63) == 0) && System.nanoTime() - started > MAX_NANOS);
    }
}
