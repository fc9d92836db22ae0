package dev.pintail.cli.command;

/** How the process ends. Scripts depend on these numbers. */
public enum ExitCode {
    SUCCESS(0),
    FAILED(1),
    USAGE(2),
    CONNECTION(3),
    TIMEOUT(4),
    INTERRUPTED(130),
    /** The reader of stdout went away while statements were still to run. */
    PIPE_CLOSED(141);

    private final int code;

    ExitCode(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
