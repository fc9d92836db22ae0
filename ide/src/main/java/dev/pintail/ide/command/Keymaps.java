package dev.pintail.ide.command;

import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Origin;
import dev.pintail.core.config.Spelling;
import dev.pintail.core.config.UserKeymap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays the keymaps that the user names over one another, later ones on top. */
public final class Keymaps {
    public static final String DEFAULT = "vscode";
    public static final String VIM = "vim";

    /** Before a key in a keymap, takes it from the action. */
    static final String REMOVE = "-";

    /** Keys that Harlequin has whatever its keymaps say. */
    private static final List<String> FIXED = List.of(
            "command_palette",
            "code_editor.new_line",
            "code_editor.indent",
            "code_editor.dedent",
            "code_editor.clear_selection");

    private Keymaps() {}

    /**
     * The keymap that these names come to.
     *
     * @param origin where the names are written, unless they were typed
     */
    public static Keymap of(List<String> names, Map<String, UserKeymap> users, @Nullable Origin origin)
            throws ConfigException {
        Keymap defaults = DefaultKeymap.load();
        Keymap all = defaults.without(
                binding -> Scopes.MAIN.contains(binding.scope()) && !FIXED.contains(binding.commandId()));
        boolean based = false;
        for (String name : names) {
            requireKnown(name, users.keySet(), origin);
            UserKeymap user = users.get(name);
            if (user != null) {
                all = lay(all, user, defaults);
            } else {
                all = based && name.equals(VIM) ? all : all.under(defaults, true);
                all = name.equals(VIM) ? all.under(DefaultKeymap.vim(), false) : all;
                based = true;
            }
        }
        return quittable(all);
    }

    /** Refuses a name that is neither built in nor among the user's. */
    public static void requireKnown(String name, Set<String> users, @Nullable Origin origin) throws ConfigException {
        Set<String> known = new LinkedHashSet<>(List.of(DEFAULT, VIM));
        known.addAll(users);
        if (!known.contains(name)) {
            throw new ConfigException(
                    origin,
                    "there is no keymap named '" + name + "'"
                            + Spelling.suggest(name, known, "; there are: " + String.join(", ", known)));
        }
    }

    private static Keymap quittable(Keymap keymap) {
        return keymap.keys("quit").isEmpty() ? keymap.under(Keymap.parse("quit !ctrl+q"), true) : keymap;
    }

    /** Everything that is wrong with a keymap's actions and keys. */
    public static List<ConfigException> problems(UserKeymap keymap) {
        List<ConfigException> problems = new ArrayList<>();
        Set<String> actions = DefaultKeymap.actions();
        for (UserKeymap.Located located : keymap.entries()) {
            String action = located.entry().action();
            if (!actions.contains(action)) {
                String near = actions.stream()
                        .filter(id -> id.endsWith("." + action))
                        .findFirst()
                        .orElse(action);
                problems.add(new ConfigException(
                        located.action(),
                        "there is no action named '" + action + "'"
                                + Spelling.suggest(near, actions, "; 'pintail --keys' lists them")));
            }
            for (String written : written(located.entry())) {
                for (String key : steps(written)) {
                    if (KeyNames.parse(key).isEmpty()) {
                        problems.add(new ConfigException(
                                located.keys(), "there is no key named '" + key + "'" + KeyNames.advice(key)));
                    }
                }
            }
        }
        return problems;
    }

    private static Keymap lay(Keymap below, UserKeymap user, Keymap defaults) throws ConfigException {
        for (ConfigException problem : problems(user)) {
            throw problem;
        }
        return lay(below, user.entries().stream().map(UserKeymap.Located::entry).toList(), defaults);
    }

    /** The keymap with entries over it that have no {@link #problems}. */
    static Keymap with(Keymap below, List<UserKeymap.Entry> entries) {
        return quittable(lay(below, entries, DefaultKeymap.load()));
    }

    private static Keymap lay(Keymap below, List<UserKeymap.Entry> entries, Keymap defaults) {
        Keymap all = below;
        List<Keymap.Binding> added = new ArrayList<>();
        for (UserKeymap.Entry entry : entries) {
            // The help page stands for Harlequin's panel of keys.
            String action = entry.action().equals("toggle_keys_panel") ? "help" : entry.action();
            if (entry.keys().isBlank()) {
                all = all.without(binding -> binding.commandId().equals(action));
            }
            for (String written : written(entry)) {
                String key = keyOf(written);
                if (removes(written)) {
                    all = all.without(binding ->
                            binding.commandId().equals(action) && binding.key().equals(key));
                } else {
                    boolean urgent = (action.equals("quit") || action.equals("cancel_query"))
                            && !KeyNames.types(key)
                            && !key.contains(",");
                    added.add(0, new Keymap.Binding(key, action, urgent, entry.display()));
                }
            }
        }
        return unshadowed(all, added, defaults).under(new Keymap(firstWrittenFirst(added)), true);
    }

    /** Of two actions with one key the later is tried first, and of one action's keys the first is advertised. */
    private static List<Keymap.Binding> firstWrittenFirst(List<Keymap.Binding> latestFirst) {
        Map<String, List<Keymap.Binding>> byAction = new LinkedHashMap<>();
        latestFirst.forEach(binding -> byAction.computeIfAbsent(binding.commandId(), id -> new ArrayList<>())
                .add(0, binding));
        return byAction.values().stream().flatMap(List::stream).toList();
    }

    /** A key that the user binds everywhere works in each pane, unless Harlequin too has a use for it there. */
    private static Keymap unshadowed(Keymap keymap, List<Keymap.Binding> added, Keymap defaults) {
        List<Keymap.Binding> harlequins = DefaultKeymap.harlequins().bindings();
        return keymap.without(binding -> Scopes.MAIN.contains(binding.scope())
                && !FIXED.contains(binding.commandId())
                && added.stream().anyMatch(over -> over.scope().equals(Command.GLOBAL) && binding.overlaps(over.key()))
                && defaults.bindings().contains(binding)
                && !harlequins.contains(binding));
    }

    /** The IDE's name for one key or sequence of an entry that has no problems. */
    static String keyOf(String written) {
        return steps(written).stream()
                .map(step -> KeyNames.parse(step).orElseThrow())
                .collect(Collectors.joining(","));
    }

    static List<String> written(UserKeymap.Entry entry) {
        return entry.keys().isBlank()
                ? List.of()
                : Stream.of(entry.keys().split(",", -1)).map(String::strip).toList();
    }

    static boolean removes(String written) {
        return written.startsWith(REMOVE) && written.length() > 1 && written.charAt(1) != ' ';
    }

    /** The keys of a sequence, which are written with spaces between. */
    private static List<String> steps(String written) {
        return List.of(written.substring(removes(written) ? 1 : 0).split(" +", -1));
    }
}
