package dev.pintail.ide.clipboard;

import dev.pintail.ide.status.Notices;
import dev.pintail.ide.theme.Role;
import java.util.function.Consumer;

/** Keeps copied text for pasting, and hands it to the terminal. UI thread only. */
public final class Clipboard {
    /** The most characters sent to the terminal, which would stall on or drop much more. */
    private static final int TERMINAL_LIMIT = 1_000_000;

    private final Consumer<String> terminal;
    private final Notices notices;
    private String text = "";

    public Clipboard(Consumer<String> terminal, Notices notices) {
        this.terminal = terminal;
        this.notices = notices;
    }

    /** The notice calls it {@code what}, such as "the line". */
    public void copy(String copied, String what) {
        text = copied;
        if (copied.length() > TERMINAL_LIMIT) {
            notices.show("Copied inside Pintail only: too long for the terminal", Role.WARNING);
        } else {
            terminal.accept(copied);
            notices.show("Copied " + what, Role.SUCCESS);
        }
    }

    /** What was last copied in the IDE. If that is empty, says how to paste from elsewhere. */
    public String paste() {
        if (text.isEmpty()) {
            notices.show("Use the terminal's own paste key for outside text", Role.MUTED);
        }
        return text;
    }
}
