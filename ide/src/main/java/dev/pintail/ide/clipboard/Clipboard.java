package dev.pintail.ide.clipboard;

import dev.pintail.ide.status.Notices;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps copied text for pasting, and hands it to the terminal and to the desktop's clipboard. UI thread only. */
public final class Clipboard {
    /** The most characters sent to the terminal, which would stall on or drop much more. */
    private static final int TERMINAL_LIMIT = 1_000_000;

    private static final Workers.Lane LANE = new Workers.Lane("clipboard");

    private final Consumer<String> terminal;
    private final Map<String, String> environment;
    private final Workers workers;
    private final Notices notices;
    private final List<Runnable> held = new ArrayList<>();
    private Consumer<String> onCopy = copied -> {};
    private String text = "";

    /** Whether the desktop refused the last copy, so that what it holds is older. */
    private boolean aheadOfDesktop;

    private boolean fetching;

    /** The desktop's programs are looked for on the environment's {@code PATH}. */
    public Clipboard(Consumer<String> terminal, Map<String, String> environment, Workers workers, Notices notices) {
        this.terminal = terminal;
        this.environment = environment;
        this.workers = workers;
        this.notices = notices;
    }

    /** The notice calls it {@code what}, such as "the line". */
    public void copy(String copied, String what) {
        notices.show("Copied " + what, Role.SUCCESS);
        offer(copied);
        onCopy.accept(copied);
    }

    /** Sets who hears what {@link #copy} is given. */
    public void onCopy(Consumer<String> listener) {
        onCopy = listener;
    }

    /** Copies without a notice, unless the text cannot leave Pintail. */
    public void offer(String copied) {
        text = copied;
        boolean sent = copied.length() <= TERMINAL_LIMIT;
        if (sent) {
            terminal.accept(copied);
        }
        Consumer<Boolean> taken = byDesktop -> {
            aheadOfDesktop = !byDesktop;
            if (!sent && !byDesktop) {
                notices.show("Copied inside Pintail only: too long for the terminal", Role.WARNING);
            }
        };
        if (environment.containsKey("PATH")) {
            workers.submit(
                    LANE, () -> new SystemClipboard(environment).copy(copied), taken, failure -> taken.accept(false));
        } else {
            taken.accept(false);
        }
    }

    /** Fetches the desktop's text, or else what was last copied in the IDE. If both are empty, says so instead. */
    public void paste(Consumer<String> onText) {
        if (aheadOfDesktop || !environment.containsKey("PATH")) {
            deliver(text, onText);
            return;
        }
        fetching = true;
        workers.submit(
                LANE,
                () -> new SystemClipboard(environment).paste(),
                outside -> thenRelease(() -> deliver(outside.isEmpty() || aheadOfDesktop ? text : outside, onText)),
                failure -> thenRelease(
                        () -> notices.show("Cannot read the clipboard: " + failure.getMessage(), Role.ERROR)));
    }

    private void deliver(String found, Consumer<String> onText) {
        if (found.isEmpty()) {
            notices.show("Nothing to paste. The terminal's own paste key brings outside text", Role.MUTED);
        } else {
            onText.accept(found);
        }
    }

    /**
     * Keeps the handling of an input back while a paste is on its way, so that a run after it runs what was pasted.
     *
     * @return whether it was kept
     */
    public boolean holds(Runnable handling) {
        return fetching && held.add(handling);
    }

    private void thenRelease(Runnable first) {
        fetching = false;
        List<Runnable> waiting = List.copyOf(held);
        held.clear();
        first.run();
        waiting.forEach(Runnable::run);
    }
}
