package dev.pintail.ide.keys;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.KeymapDraft;
import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The keymap editor's list of commands, which typed words narrow. */
final class ActionList {

    private final List<Command> all = new ArrayList<>();
    private final KeymapDraft draft;
    private final Viewport viewport = new Viewport();
    private List<Command> found;
    private int cursor;
    private Rect area = Rect.EMPTY;

    ActionList(CommandRegistry commands, KeymapDraft draft) {
        this.draft = draft;
        Scopes.of(commands).forEach(scope -> all.addAll(commands.in(scope)));
        found = all;
    }

    /** Every word must be in a command's title, name, place or keys, or be {@code changed} or {@code conflict}. */
    void narrow(String typed) {
        List<String> words = List.of(typed.toLowerCase(Locale.ROOT).strip().split(" +", -1));
        found = all.stream()
                .filter(command -> words.stream().allMatch(searched(command)::contains))
                .toList();
        cursor = 0;
    }

    private String searched(Command command) {
        String id = command.id();
        return String.join(
                        " ",
                        command.title(),
                        id,
                        Scopes.title(command.scope()),
                        spell(draft.result().keys(id)),
                        draft.hasChanged(id) ? "changed" : "",
                        draft.lost(id).isEmpty() ? "" : "conflicts")
                .toLowerCase(Locale.ROOT);
    }

    static String spell(List<String> keys) {
        return keys.stream().map(Keymap::spell).collect(Collectors.joining(", "));
    }

    Optional<Command> current() {
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(cursor));
    }

    void move(int rows, int pages) {
        cursor = Math.max(0, Math.min(found.size() - 1, cursor + rows + pages * viewport.size()));
    }

    /** Moves to the row at that cell, and returns whether there is one. */
    boolean point(int x, int y) {
        long index = viewport.first() + y - area.y();
        boolean hit = area.contains(x, y) && index < found.size();
        cursor = hit ? (int) index : cursor;
        return hit;
    }

    void draw(Canvas canvas, Box box) {
        area = canvas.area();
        viewport.fit(area.height(), found.size());
        viewport.reveal(cursor);
        int keysWidth = Math.min(40, area.width() * 3 / 10);
        int placeWidth = area.width() < 60 ? 0 : area.width() < 100 ? 12 : 18;
        for (int row = 0; row < area.height() && viewport.first() + row < found.size(); row++) {
            int index = (int) viewport.first() + row;
            Command command = found.get(index);
            int y = area.y() + row;
            List<String> keys = draft.result().keys(command.id());
            int titleWidth = area.width() - placeWidth - (keys.isEmpty() ? 0 : keysWidth) - 5;
            boolean changed = draft.hasChanged(command.id());
            if (!draft.lost(command.id()).isEmpty()) {
                canvas.text(area.x() + 1, y, "!", Role.WARNING);
            } else if (changed) {
                canvas.text(area.x() + 1, y, "•", Role.SUCCESS);
            }
            canvas.text(
                    area.x() + 3,
                    y,
                    Glyphs.fit(Scopes.title(command.scope()), Math.max(0, placeWidth - 1)),
                    Role.MUTED);
            canvas.text(area.x() + 3 + placeWidth, y, Glyphs.fit(command.title(), Math.max(0, titleWidth)), Role.TEXT);
            canvas.text(
                    area.right() - keysWidth,
                    y,
                    Glyphs.fit(spell(keys), keysWidth),
                    changed ? Role.SUCCESS : Role.ACCENT);
            if (index == cursor) {
                canvas.tint(area.row(row), Role.CURSOR);
            }
        }
        if (found.isEmpty()) {
            canvas.text(area.x() + 3, area.y(), "Nothing matches", Role.NULL);
        } else {
            box.status((cursor + 1) + "/" + found.size());
        }
        box.scrollBar(viewport.first(), viewport.size(), found.size());
    }
}
