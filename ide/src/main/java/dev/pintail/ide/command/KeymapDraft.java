package dev.pintail.ide.command;

import dev.pintail.core.config.UserKeymap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One of the user's keymaps while it is being changed: for each action, the keys that it adds and takes away. */
public final class KeymapDraft {
    private static final class Change {
        final Set<String> added = new LinkedHashSet<>();
        final Set<String> removed = new LinkedHashSet<>();
        String display = "";
    }

    private final String name;
    private final Keymap base;
    private final Map<String, Change> changes = new LinkedHashMap<>();
    private List<UserKeymap.Entry> saved;
    private Keymap result;

    /** The entries have no problems, and lie over {@code base}. */
    KeymapDraft(String name, Keymap base, List<UserKeymap.Entry> entries) {
        this.name = name;
        this.base = base;
        for (UserKeymap.Entry entry : entries) {
            Change change = changeOf(entry.action());
            change.display = change.display.isEmpty() ? entry.display() : change.display;
            change.removed.addAll(entry.keys().isBlank() ? base.keys(entry.action()) : List.of());
            for (String written : Keymaps.written(entry)) {
                (Keymaps.removes(written) ? change.removed : change.added).add(Keymaps.keyOf(written));
            }
        }
        saved = entries();
        result = Keymaps.with(base, saved);
    }

    public String name() {
        return name;
    }

    /** The keys as they are without this keymap. */
    public Keymap base() {
        return base;
    }

    /** The keys as they are with it. */
    public Keymap result() {
        return result;
    }

    /** Gives the action one more key, which other actions of its scope lose. */
    public void bind(String action, String key) {
        Keymap.Binding wanted = new Keymap.Binding(key, action, false, "");
        changes.forEach((other, change) -> change.added.removeIf(
                taken -> wanted.overlaps(taken) && Command.scopeOf(other).equals(wanted.scope())));
        changeOf(action).removed.remove(key);
        update();
        if (!result.keys(action).contains(key)) {
            changeOf(action).added.add(key);
            update();
        }
    }

    public void unbind(String action, String key) {
        changeOf(action).added.remove(key);
        if (base.keys(action).contains(key)) {
            changeOf(action).removed.add(key);
        }
        update();
    }

    /** Gives the action the keys that it has without this keymap, and takes them back from others. */
    public void reset(String action) {
        changes.remove(action);
        base.keys(action).forEach(key -> bind(action, key));
        update();
    }

    /** Sets what the footer shows for the action's keys. */
    public void display(String action, String text) {
        Change change = changeOf(action);
        if (change.added.isEmpty() && !text.isEmpty()) {
            change.added.addAll(result.keys(action));
        }
        change.display = text;
        update();
    }

    public String display(String action) {
        Change change = changes.get(action);
        return change == null ? "" : change.display;
    }

    public boolean hasChanged(String action) {
        Change change = changes.get(action);
        return change != null && !(change.added.isEmpty() && change.removed.isEmpty());
    }

    /** The keys that another action has taken from this one. */
    public List<String> lost(String action) {
        List<String> lost = base.keys(action);
        lost.removeAll(result.keys(action));
        Change change = changes.get(action);
        lost.removeAll(change == null ? Set.of() : change.removed);
        return lost;
    }

    /** The other bindings that the key would meet: in the action's scope, or between a pane and the global scope. */
    public List<Keymap.Binding> rivals(String action, String key) {
        String scope = Command.scopeOf(action);
        return result.bindings().stream()
                .filter(other -> other.overlaps(key) && !other.commandId().equals(action))
                .filter(other -> !other.commandId().endsWith("." + action) && !action.endsWith("." + other.commandId()))
                .filter(other -> other.scope().equals(scope)
                        || (scope.isEmpty() && Scopes.MAIN.contains(other.scope()))
                        || (other.scope().isEmpty() && Scopes.MAIN.contains(scope)))
                .toList();
    }

    /** An entry for each action that has changed, as a config file holds it. */
    public List<UserKeymap.Entry> entries() {
        List<UserKeymap.Entry> entries = new ArrayList<>();
        changes.forEach((action, change) -> {
            String keys = Stream.concat(
                            change.added.stream(), change.removed.stream().map(key -> Keymaps.REMOVE + key))
                    .map(key -> key.replace(',', ' ').replaceFirst("^- ", "minus "))
                    .collect(Collectors.joining(","));
            if (!keys.isEmpty()) {
                entries.add(new UserKeymap.Entry(keys, action, change.display));
            }
        });
        return entries;
    }

    /** The actions whose entries differ from the saved ones. */
    public Set<String> unsaved() {
        List<UserKeymap.Entry> now = entries();
        return Stream.concat(
                        now.stream().filter(entry -> !saved.contains(entry)),
                        saved.stream().filter(entry -> !now.contains(entry)))
                .map(UserKeymap.Entry::action)
                .collect(Collectors.toSet());
    }

    public void savedAs(List<UserKeymap.Entry> entries) {
        saved = entries;
    }

    private Change changeOf(String action) {
        return changes.computeIfAbsent(action, unused -> new Change());
    }

    private void update() {
        result = Keymaps.with(base, entries());
    }
}
