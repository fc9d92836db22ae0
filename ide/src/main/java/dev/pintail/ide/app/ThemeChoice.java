package dev.pintail.ide.app;

import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.dialog.Picker;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.terminal.ColorDepth;
import dev.pintail.ide.theme.Palette;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.theme.Themes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The theme in use, and the list from which another is tried on and chosen. */
final class ThemeChoice {
    private final Shell shell;
    private final EventLoop loop;
    private String name;

    ThemeChoice(Shell shell, EventLoop loop) {
        this.shell = shell;
        this.loop = loop;
        name = shell.settings().theme().toLowerCase(Locale.ROOT);
        show(name);
    }

    String name() {
        return name;
    }

    private void show(String theme) {
        loop.use(Themes.find(theme).orElse(Palette.PINTAIL));
    }

    void ask() {
        if (loop.display().depth() == ColorDepth.NONE) {
            shell.notices().show("Colours are off, by NO_COLOR or TERM", Role.WARNING);
            return;
        }
        List<String> names = Themes.names();
        List<Item<String>> items = new ArrayList<>();
        for (String theme : names) {
            String kind = Themes.find(theme).orElseThrow().isLight() ? "light" : "dark";
            items.add(new Item<>(theme, kind, kind, theme));
        }
        shell.dialog()
                .ask(Picker.searching("Theme", "A name, dark or light", items, this::choose)
                        .inOrder()
                        .undimmed(34)
                        .startingAt(names.indexOf(name))
                        .onMove(this::show)
                        .onCancel(() -> show(name)));
    }

    private void choose(String theme) {
        name = theme;
        show(theme);
        shell.notices().show("To keep it: --theme " + theme, Role.MUTED);
    }
}
