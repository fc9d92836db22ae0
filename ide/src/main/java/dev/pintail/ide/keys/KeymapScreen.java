package dev.pintail.ide.keys;

import dev.pintail.data.text.Quantities;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.KeyNames;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.KeymapDraft;
import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.TextField;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The keymap editor as it is seen: a search field, the commands with their keys, and what is known of the chosen one. */
final class KeymapScreen implements Overlay {
    private static final int DETAIL_ROWS = 3;

    final KeymapDraft draft;
    final ActionList list;

    private final CommandRegistry commands;
    private final Runnable onDoubleClick;
    private final Runnable onQuit;
    private final TextField search = new TextField("").hinting("a command, a key, \"changed\" or \"conflicts\"");
    private String message = "";
    private Role messageRole = Role.TEXT;

    /** {@code onQuit} stands in for the quit command while there are unsaved changes. */
    KeymapScreen(CommandRegistry commands, KeymapDraft draft, Runnable onDoubleClick, Runnable onQuit) {
        this.commands = commands;
        this.draft = draft;
        this.onDoubleClick = onDoubleClick;
        this.onQuit = onQuit;
        this.list = new ActionList(commands, draft);
    }

    /** Shown in place of the details, until the next message. Empty takes it away. */
    void tell(String words, Role role) {
        message = words;
        messageRole = role;
    }

    /** A sentence for each other use of the key that matters to this command. */
    List<String> warnings(Command command, String key) {
        Set<String> sentences = new LinkedHashSet<>();
        for (Keymap.Binding rival : draft.rivals(command.id(), key)) {
            String place = rival.scope().isEmpty() ? "everywhere" : "in " + Scopes.title(rival.scope());
            sentences.add(Keymap.spell(rival.key()) + " is \"" + titleOf(rival.commandId()) + "\" " + place
                    + (rival.scope().equals(command.scope()) ? ", which loses it." : "."));
        }
        if (KeyNames.types(key) && (command.scope().isEmpty() || command.scope().equals(Scopes.EDITOR))) {
            sentences.add(
                    command.scope().isEmpty()
                            ? "In the editor it types a character instead."
                            : "It will no longer type its character.");
        }
        return List.copyOf(sentences);
    }

    private String titleOf(String id) {
        return commands.all().stream()
                .filter(command -> command.id().equals(id))
                .map(Command::title)
                .findFirst()
                .orElse(id);
    }

    @Override
    public String scope() {
        return KeymapEditor.SCOPE;
    }

    @Override
    public Rect draw(Canvas screen) {
        Rect area = Overlay.panesOf(screen);
        Box box = Box.floating(screen.clip(area), true);
        box.title("Keymap " + draft.name());
        int unsaved = draft.unsaved().size();
        if (unsaved > 0) {
            box.detail(Quantities.count(unsaved, "unsaved change"), Role.WARNING);
        }
        Canvas inside = box.inside();
        Rect body = inside.area();
        search.draw(inside.clip(body.inset(1, 0).row(0)), true);
        int detailRows = body.height() < 10 ? 0 : DETAIL_ROWS + 1;
        list.draw(inside.clip(new Rect(body.x(), body.y() + 2, body.width(), body.height() - 2 - detailRows)), box);
        if (detailRows > 0) {
            int top = body.bottom() - detailRows;
            inside.text(body.x(), top, "─".repeat(body.width()), Role.BORDER);
            drawHints(inside, top);
            int width = Math.max(1, body.width() - 2);
            List<Line> lines = message.isEmpty()
                    ? list.current().map(this::details).orElse(List.of())
                    : Line.wrapped(message, width, messageRole);
            for (int i = 0; i < Math.min(DETAIL_ROWS, lines.size()); i++) {
                lines.get(i).draw(inside, body.x() + 1, top + 1 + i);
            }
        }
        return area;
    }

    /** The commands for which a narrow footer has no room. */
    private void drawHints(Canvas canvas, int y) {
        int right = canvas.area().right() - 1;
        for (String action : List.of(".display", ".reset")) {
            for (String key : commands.keys(scope() + action).stream().limit(1).toList()) {
                right = canvas.textBefore(
                        right, y, " " + commands.get(scope() + action).title() + " ", Role.MUTED);
                right = canvas.textBefore(right, y, " " + Keymap.abbreviate(key), Role.KEY);
            }
        }
    }

    private List<Line> details(Command command) {
        String id = command.id();
        List<String> usual = draft.base().keys(id);
        List<Line> lines = new ArrayList<>();
        lines.add(Line.of(id, Role.STRONG)
                .and(usual.isEmpty() ? "  no default key" : "  default: " + ActionList.spell(usual), Role.MUTED)
                .and(draft.display(id).isEmpty() ? "" : "  footer: " + draft.display(id), Role.MUTED));
        for (String key : draft.lost(id)) {
            for (Keymap.Binding rival : draft.rivals(id, key)) {
                if (draft.hasChanged(rival.commandId())) {
                    lines.add(Line.of(
                            Keymap.spell(key) + " went to \"" + titleOf(rival.commandId()) + "\".", Role.WARNING));
                }
            }
        }
        for (String key : draft.result().keys(id)) {
            for (Keymap.Binding rival : draft.rivals(id, key)) {
                lines.add(Line.of(
                        Keymap.spell(rival.key()) + " is also \"" + titleOf(rival.commandId()) + "\" ("
                                + Scopes.title(rival.scope()) + ").",
                        Role.MUTED));
            }
        }
        return lines;
    }

    @Override
    public boolean claims(Input.Key key) {
        return commands.keys("quit").contains(key.name())
                && key.text().isEmpty()
                && !draft.unsaved().isEmpty();
    }

    @Override
    public void key(Input.Key key) {
        if (claims(key)) {
            onQuit.run();
        } else {
            type(key);
        }
    }

    @Override
    public void paste(String text) {
        type(new Input.Paste(text));
    }

    private void type(Input input) {
        String before = search.text();
        if (search.take(input) && !search.text().equals(before)) {
            message = "";
            list.narrow(search.text());
        }
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        if (mouse.wheel() != 0) {
            message = "";
            list.move(mouse.wheel(), 0);
        } else if (list.press(mouse)) {
            message = "";
            if (mouse.clicks() == 2) {
                onDoubleClick.run();
            }
        }
    }

    /** A click on the footer is none to close it with. */
    @Override
    public void dismiss() {}
}
