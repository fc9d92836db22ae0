package dev.pintail.ide.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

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
        StringBuilder all = new StringBuilder();
        for (String table : TABLES) {
            try (InputStream in = Objects.requireNonNull(DefaultKeymap.class.getResourceAsStream(table + ".keys"))) {
                all.append(new String(in.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Keymap.parse(all.toString());
    }
}
