package dev.pintail.ide.terminal;

import java.io.IOException;

/** The process has no terminal on which the IDE could draw and read keys. */
public final class NoTerminalException extends IOException {
    NoTerminalException(String reason) {
        super(reason);
    }
}
