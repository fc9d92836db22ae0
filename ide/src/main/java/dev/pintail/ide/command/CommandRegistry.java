package dev.pintail.ide.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every command with its keys: the one source for key handling, the footer and the help. UI thread only. */
public final class CommandRegistry {
    private final Map<String, Command> commands = new LinkedHashMap<>();
    private Keymap keymap;

    public CommandRegistry(Keymap keymap) {
        this.keymap = keymap;
    }

    public void add(Command command) {
        if (commands.putIfAbsent(command.id(), command) != null) {
            throw new IllegalArgumentException("two commands are named " + command.id());
        }
    }

    public Command get(String id) {
        Command command = commands.get(id);
        if (command == null) {
            throw new IllegalArgumentException("no command is named " + id);
        }
        return command;
    }

    /** The commands of a scope, in the order added. */
    public List<Command> in(String scope) {
        List<Command> found = new ArrayList<>();
        for (Command command : commands.values()) {
            if (command.scope().equals(scope)) {
                found.add(command);
            }
        }
        return found;
    }

    /** The keys of a command, the one to advertise first. */
    public List<String> keys(String id) {
        return keymap.keys(id);
    }

    /** Every command, in the order added. */
    public List<Command> all() {
        return List.copyOf(commands.values());
    }

    public Keymap keymap() {
        return keymap;
    }

    public void use(Keymap next) {
        keymap = next;
    }

    /** Whether more keys after these would ask for an enabled command of that scope. */
    public boolean awaitsMore(String keys, String scope) {
        for (Keymap.Binding binding : keymap.bindings()) {
            if (binding.key().length() > keys.length()
                    && binding.overlaps(keys)
                    && find(binding.key(), scope) != null) {
                return true;
            }
        }
        return false;
    }

    /** The first key of a command as the help spells it, or its id if it has none. */
    public String spellKey(String id) {
        List<String> keys = keys(id);
        return keys.isEmpty() ? id : Keymap.spell(keys.get(0));
    }

    /** The enabled command of that scope which the key asks for. */
    public @Nullable Command find(String key, String scope) {
        return find(key, scope, false);
    }

    /** The enabled global command to which the key is urgently bound. */
    public @Nullable Command findUrgent(String key) {
        return find(key, Command.GLOBAL, true);
    }

    private @Nullable Command find(String key, String scope, boolean urgentOnly) {
        for (Keymap.Binding binding : keymap.bindings()) {
            if (binding.key().equals(key) && (binding.urgent() || !urgentOnly)) {
                Command command = commands.get(binding.commandId());
                if (command != null
                        && command.scope().equals(scope)
                        && command.enabled().getAsBoolean()) {
                    return command;
                }
            }
        }
        return null;
    }
}
