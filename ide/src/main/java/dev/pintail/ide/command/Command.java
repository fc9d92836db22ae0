package dev.pintail.ide.command;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * One thing that the user can ask for. Its action and its condition run on the UI thread.
 *
 * @param id the name in keymaps: {@code scope.action}, or the action alone for a global command
 * @param title what the help says
 * @param hint the word beside its key in the footer, or empty to stay out of it
 * @param enabled false lets the key pass on to the next command bound to it
 */
public record Command(String id, String title, String hint, BooleanSupplier enabled, Runnable action) {
    /** The scope of commands that work in every pane. */
    public static final String GLOBAL = "";

    /** The commands that the footer and the help begin with. */
    public static final List<String> FOREMOST = List.of("quit", "help", "command_palette");

    public static Command of(String id, String title, Runnable action) {
        return new Command(id, title, "", () -> true, action);
    }

    public Command when(BooleanSupplier condition) {
        return new Command(id, title, hint, condition, action);
    }

    public Command hinted(String word) {
        return new Command(id, title, word, enabled, action);
    }

    /** This global command under a second name in a pane's scope, where a keymap can give it other keys. */
    public Command in(String scope) {
        return new Command(scope + "." + id, title, "", enabled, action);
    }

    public void runIfEnabled() {
        if (enabled.getAsBoolean()) {
            action.run();
        }
    }

    public String scope() {
        return scopeOf(id);
    }

    static String scopeOf(String id) {
        return id.substring(0, Math.max(0, id.indexOf('.')));
    }
}
