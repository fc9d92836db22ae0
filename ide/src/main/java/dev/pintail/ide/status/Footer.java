package dev.pintail.ide.status;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.work.Destination;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The bottom row: the main keys that apply now, which can be clicked, and the name of the connection. */
public final class Footer {
    private record Hint(Rect area, Command command) {}

    private static final int GAP = 2;

    /** The most cells of a command's title, where that stands for a hint. */
    private static final int LONGEST_TITLE = 18;

    private final CommandRegistry commands;
    private final Supplier<Destination> connection;
    private final List<Hint> shown = new ArrayList<>();

    public Footer(CommandRegistry commands, Supplier<Destination> connection) {
        this.commands = commands;
        this.connection = connection;
    }

    /** Shows as many of the candidates as fit whole, leaving out those that have no hint or no key or are disabled. */
    public void draw(Canvas canvas, List<Command> candidates) {
        Rect area = canvas.area();
        canvas.fill(area, Role.BAR);
        int limit = drawConnection(canvas) - 1;
        int x = area.x() + 1;
        shown.clear();
        Map<String, Keymap.Binding> advertised = new HashMap<>();
        for (Keymap.Binding binding : commands.keymap().bindings()) {
            Keymap.Binding earlier = advertised.get(binding.commandId());
            if (earlier == null
                    || (earlier.display().isEmpty() && !binding.display().isEmpty())) {
                advertised.put(binding.commandId(), binding);
            }
        }
        for (Command command : candidates) {
            Keymap.Binding binding = advertised.get(command.id());
            if (binding == null
                    || (command.hint().isEmpty() && binding.display().isEmpty())
                    || !command.enabled().getAsBoolean()) {
                continue;
            }
            String key = binding.display().isEmpty() ? Keymap.abbreviate(binding.key()) : binding.display();
            Line hint = Line.of(key, Role.KEY).and(" " + words(command), Role.TEXT);
            if (x + hint.width() > limit) {
                break;
            }
            hint.draw(canvas, x, area.y());
            shown.add(new Hint(new Rect(x, area.y(), hint.width(), 1), command));
            x += hint.width() + GAP;
        }
    }

    /** A long title gives way to the action's name. */
    private static String words(Command command) {
        if (!command.hint().isEmpty() || command.title().length() <= LONGEST_TITLE) {
            return command.hint().isEmpty() ? command.title() : command.hint();
        }
        String action = command.id().substring(command.id().indexOf('.') + 1).replace('_', ' ');
        return Character.toUpperCase(action.charAt(0)) + action.substring(1);
    }

    /** Returns the first column taken. Where room is short, the adapter's name goes first. */
    private int drawConnection(Canvas canvas) {
        Rect area = canvas.area();
        Destination destination = connection.get();
        int room = Math.max(area.width() / 3, Math.min(12, area.width() - 2));
        String label = destination.label();
        if (Glyphs.width(label) > room) {
            String mode = destination.plan().request().readOnly() && room >= 24 ? " · read-only" : "";
            label = Glyphs.fit(destination.name(), room - Glyphs.width(mode)) + mode;
        }
        int start = canvas.textBefore(area.right() - 1, area.y(), label, Role.MUTED);
        if (destination.warningColor().isEmpty()) {
            return start;
        }
        canvas.badge(
                new Rect(start - 1, area.y(), area.right() - start + 1, 1),
                destination.warningColor().getAsInt());
        return start - 1;
    }

    public void press(Input.Mouse mouse) {
        for (Hint hint : shown) {
            if (hint.area().contains(mouse.x(), mouse.y())) {
                hint.command().runIfEnabled();
            }
        }
    }
}
