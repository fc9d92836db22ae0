package dev.pintail.ide.app;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Focus;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import java.util.ArrayList;
import java.util.List;

/** Takes a key to its command: the top overlay's first, then urgent ones, the focused pane's, and global ones. */
record KeyRouter(CommandRegistry commands, Overlays overlays, Focus focus) {
    void route(Input.Key key) {
        Overlay top = overlays.top();
        Command command = top == null ? null : commands.find(key.name(), top.scope());
        command = command != null ? command : commands.findUrgent(key.name());
        if (command == null && top != null && top.modal()) {
            top.key(key);
            return;
        }
        command = command != null
                ? command
                : commands.find(key.name(), focus.current().scope());
        command = command != null ? command : commands.find(key.name(), Command.GLOBAL);
        if (command != null) {
            command.action().run();
        } else {
            focus.current().key(key);
        }
    }

    /** The commands that the footer may offer now, most needed first. */
    List<Command> reachable() {
        Overlay top = overlays.top();
        List<Command> reachable = new ArrayList<>(List.of(commands.get("quit")));
        if (top != null && top.modal()) {
            reachable.addAll(commands.in(top.scope()));
            return reachable;
        }
        reachable.add(commands.get("help"));
        reachable.addAll(commands.in(focus.current().scope()));
        List<Command> global = commands.in(Command.GLOBAL);
        global.removeIf(command -> command.id().equals("quit") || command.id().equals("help"));
        reachable.addAll(global);
        return reachable;
    }
}
