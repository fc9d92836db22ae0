package dev.pintail.ide.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The keys that Pintail starts with: those of Harlequin's {@code vscode} keymap, and more for its own commands. */
public final class DefaultKeymap {
    /** Each feature has a resource {@code NAME.keys} beside this class. */
    private static final List<String> TABLES = List.of(
            "workspace",
            "run",
            "connect",
            "editor",
            "catalog",
            "results",
            "explore",
            "state",
            "look",
            "palette",
            "dialog");

    private DefaultKeymap() {}

    public static Keymap load() {
        return Keymap.parse(tables());
    }

    /** What the {@code vim} keymap lays over the default one. */
    static Keymap vim() {
        return Keymap.parse(table("vim"));
    }

    /** The keys that Harlequin itself has. */
    public static Keymap harlequins() {
        return Keymap.parse(table("harlequin"));
    }

    /** Every name that a keymap may bind: Pintail's commands, and Harlequin's actions even where Pintail has none. */
    public static Set<String> actions() {
        Set<String> actions = new LinkedHashSet<>();
        for (String line : (tables() + table("vim") + table("harlequin")).split("\n", -1)) {
            if (!line.isEmpty() && !line.startsWith("#")) {
                actions.add(line.split(" ", 2)[0]);
            }
        }
        return actions;
    }

    private static String tables() {
        StringBuilder all = new StringBuilder();
        for (String table : TABLES) {
            all.append(table(table));
        }
        return all.toString();
    }

    private static String table(String name) {
        try (InputStream in = DefaultKeymap.class.getResourceAsStream(name + ".keys")) {
            return in == null ? "" : new String(in.readAllBytes(), UTF_8).replace("\r", "") + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
