package dev.pintail.ide.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Keys and the commands that they ask for. A key may have several commands, and the first enabled one runs. */
public record Keymap(List<Binding> bindings) {
    /**
     * One key of a command.
     *
     * @param key a key's name, or those of a sequence with commas between
     * @param urgent whether it comes before the keys of the focused pane, and works under a dialog
     * @param display what the user wants the footer to show for it, or empty
     */
    public record Binding(String key, String commandId, boolean urgent, String display) {
        public String scope() {
            return Command.scopeOf(commandId);
        }

        /** Whether one of the two keys is the other, or begins it. */
        boolean overlaps(String other) {
            return key.startsWith(other)
                    ? key.length() == other.length() || key.charAt(other.length()) == ','
                    : other.startsWith(key) && other.charAt(key.length()) == ',';
        }
    }

    public Keymap {
        bindings = List.copyOf(bindings);
    }

    /** Reads a line for each command: its id, then its keys, parted by spaces. A {@code !} before a key makes it urgent. */
    static Keymap parse(String table) {
        List<Binding> bindings = new ArrayList<>();
        for (String line : table.split("\n", -1)) {
            String[] words = line.split(" ", -1);
            for (int i = 1; i < words.length && !line.startsWith("#"); i++) {
                boolean urgent = words[i].startsWith("!") && words[i].length() > 1;
                bindings.add(new Binding(KeyNames.usual(words[i].substring(urgent ? 1 : 0)), words[0], urgent, ""));
            }
        }
        return new Keymap(bindings);
    }

    /** The keys of a command, the one to advertise first. */
    public List<String> keys(String commandId) {
        List<String> keys = new ArrayList<>();
        for (Binding binding : bindings) {
            if (binding.commandId().equals(commandId) && !keys.contains(binding.key())) {
                keys.add(binding.key());
            }
        }
        return keys;
    }

    /** This keymap with another over it, whose keys lose the meanings that they had in the same scope. */
    Keymap under(Keymap later, boolean advertiseLater) {
        List<Binding> all = new ArrayList<>(bindings);
        for (Binding over : later.bindings) {
            all.removeIf(
                    binding -> binding.overlaps(over.key()) && binding.scope().equals(over.scope()));
        }
        all.addAll(advertiseLater ? 0 : all.size(), later.bindings);
        return new Keymap(all);
    }

    Keymap without(Predicate<Binding> unwanted) {
        return new Keymap(bindings.stream().filter(unwanted.negate()).toList());
    }

    /** A key as the help spells it, such as {@code Ctrl+Shift+Left}. */
    public static String spell(String key) {
        return KeyNames.spell(key);
    }

    /** A key as the footer spells it, such as {@code ^Q}. */
    public static String abbreviate(String key) {
        return spell(key).replace("Ctrl+", "^");
    }
}
