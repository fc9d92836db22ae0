package dev.pintail.sqlite.engine;

/** What a connection may do to its files, those that it attaches included. */
public enum Access {
    READ("ro", 0x1),
    WRITE("rw", 0x2),
    CREATE("rwc", 0x6);

    private final String mode;
    final int flags;

    Access(String mode, int flags) {
        this.mode = mode;
        this.flags = flags;
    }

    /** The word for it in a {@code file:} URI. */
    public String mode() {
        return mode;
    }
}
