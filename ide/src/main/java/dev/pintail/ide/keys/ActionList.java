package dev.pintail.ide.keys;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.KeymapDraft;
import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.ListCursor;
import dev.pintail.ide.view.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The keymap editor's list of commands, which typed words narrow. */
final class ActionList {

    private final List<Command> all = new ArrayList<>();
    private final KeymapDraft draft;

    private List<Command> found = all;
    private final ListCursor cursor = new ListCursor(() -> found.size());

    ActionList(CommandRegistry commands, KeymapDraft draft) {
        this.draft = draft;
        Scopes.of(commands).forEach(scope -> all.addAll(commands.in(scope)));
    }

    /** Every word must be in a command's title, name, place or keys, or be {@code changed} or {@code conflict}. */
    void narrow(String typed) {
        List<String> words = List.of(typed.toLowerCase(Locale.ROOT).strip().split(" +", -1));
        found = all.stream()
                .filter(command -> words.stream().allMatch(searched(command)::contains))
                .toList();
        cursor.moveTo(0);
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
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(cursor.index()));
    }

    void move(int rows, int pages) {
        cursor.move(rows, pages);
    }

    /** Moves to the row that is pressed, and returns whether there is one. */
    boolean press(Input.Mouse mouse) {
        return cursor.press(mouse);
    }

    void draw(Canvas canvas, Box box) {
        cursor.draw(canvas, this::drawRow);
        if (found.isEmpty()) {
            canvas.text(canvas.area().x() + 3, canvas.area().y(), "Nothing matches", Role.NULL);
        } else {
            box.status((cursor.index() + 1) + "/" + found.size());
        }
        cursor.drawScrollBar(box);
    }

    private void drawRow(Canvas row, int index) {
        Rect line = row.area();
        int y = line.y();
        Command command = found.get(index);
        List<String> keys = draft.result().keys(command.id());
        int keysWidth = Math.min(40, line.width() * 3 / 10);
        int placeWidth = line.width() < 60 ? 0 : line.width() < 100 ? 12 : 18;
        int titleWidth = line.width() - placeWidth - (keys.isEmpty() ? 0 : keysWidth) - 5;
        boolean changed = draft.hasChanged(command.id());
        if (!draft.lost(command.id()).isEmpty()) {
            row.text(line.x() + 1, y, "!", Role.WARNING);
        } else if (changed) {
            row.text(line.x() + 1, y, "•", Role.SUCCESS);
        }
        row.text(line.x() + 3, y, Glyphs.fit(Scopes.title(command.scope()), Math.max(0, placeWidth - 1)), Role.MUTED);
        row.text(line.x() + 3 + placeWidth, y, Glyphs.fit(command.title(), Math.max(0, titleWidth)), Role.TEXT);
        row.text(line.right() - keysWidth, y, Glyphs.fit(spell(keys), keysWidth), changed ? Role.SUCCESS : Role.ACCENT);
        if (index == cursor.index()) {
            row.tint(line, Role.CURSOR);
        }
    }
}
