package dev.pintail.ide.app;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.KeyNames;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Focus;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.view.Pane;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes a key to its command: the top overlay's first, then urgent ones, the focused pane's, and global ones. */
final class KeyRouter {

    private final CommandRegistry commands;
    private final Overlays overlays;
    private final Focus focus;

    /** The keys so far of a sequence such as {@code g g}, and the scope that had the focus then. */
    private List<Input.Key> begun = List.of();

    private String begunIn = "";

    KeyRouter(CommandRegistry commands, Overlays overlays, Focus focus) {
        this.commands = commands;
        this.overlays = overlays;
        this.focus = focus;
    }

    /** The keys of a sequence that comes to nothing are typed after all. */
    void route(Input.Key key) {
        List<Input.Key> earlier = begunIn.equals(innermostScope()) ? begun : List.of();
        begun = List.of();
        if (!earlier.isEmpty()) {
            List<Input.Key> sequence = new ArrayList<>(earlier);
            sequence.add(key);
            if (dispatch(sequence)) {
                return;
            }
            earlier.forEach(this::type);
        }
        if (!dispatch(List.of(key))) {
            type(key);
        }
    }

    /** Returns whether a command has run, or may yet. */
    private boolean dispatch(List<Input.Key> keys) {
        Input.Key first = keys.get(0);
        String name = KeyNames.usual(first.name());
        for (Input.Key later : keys.subList(1, keys.size())) {
            name += "," + KeyNames.usual(later.name());
        }
        Overlay top = overlays.top();
        if (top != null && top.claims(first)) {
            return false;
        }
        if (top != null && tryIn(top.scope(), name, keys)) {
            return true;
        }
        if (top != null && top.modal()) {
            return run(commands.findUrgent(name));
        }
        Pane pane = focus.current();
        if (keys.size() == 1 && pane.claims(first)) {
            return false;
        }
        if (run(commands.findUrgent(name))) {
            return true;
        }
        boolean takesText =
                !pane.scope().equals(Scopes.RESULTS) && !pane.scope().equals(Scopes.CATALOG);
        return tryIn(pane.scope(), name, keys)
                || ((first.text().isEmpty() || !takesText) && tryIn(Command.GLOBAL, name, keys));
    }

    private boolean tryIn(String scope, String name, List<Input.Key> keys) {
        if (run(commands.find(name, scope))) {
            return true;
        }
        if (!commands.awaitsMore(name, scope)) {
            return false;
        }
        begun = keys;
        begunIn = innermostScope();
        return true;
    }

    private static boolean run(@Nullable Command command) {
        if (command != null) {
            command.action().run();
        }
        return command != null;
    }

    private void type(Input.Key key) {
        Overlay top = overlays.top();
        if (top != null && top.modal()) {
            top.key(key);
        } else {
            focus.current().key(key);
        }
    }

    private String innermostScope() {
        Overlay top = overlays.top();
        return top != null && top.modal() ? top.scope() : focus.current().scope();
    }

    /** The commands that the footer may offer now, most needed first. */
    List<Command> reachable() {
        Overlay top = overlays.top();
        List<Command> reachable = new ArrayList<>();
        if (top != null && top.modal()) {
            reachable.add(commands.get("quit"));
            reachable.addAll(commands.in(top.scope()));
            return reachable;
        }
        for (String id : Command.FOREMOST) {
            reachable.add(commands.get(id));
        }
        List<Command> rest = commands.in(focus.current().scope());
        List<Command> global = commands.in(Command.GLOBAL);
        global.sort(Comparator.comparing(command -> !command.id().startsWith("focus_")));
        rest.addAll(global);
        for (Keymap.Binding binding : commands.keymap().bindings()) {
            for (int i = 0; i < rest.size() && !binding.display().isEmpty(); i++) {
                if (rest.get(i).id().equals(binding.commandId())) {
                    rest.add(0, rest.remove(i));
                }
            }
        }
        for (Command command : rest) {
            if (!Command.FOREMOST.contains(command.id())) {
                reachable.add(command);
            }
        }
        return reachable;
    }
}
