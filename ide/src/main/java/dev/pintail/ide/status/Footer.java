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
import java.util.List;
import java.util.function.Supplier;

/** The bottom row: the main keys that apply now, which can be clicked, and the name of the connection. */
public final class Footer {
    private record Hint(Rect area, Command command) {}

    private final CommandRegistry commands;
    private final Supplier<Destination> connection;
    private final List<Hint> shown = new ArrayList<>();

    public Footer(CommandRegistry commands, Supplier<Destination> connection) {
        this.commands = commands;
        this.connection = connection;
    }

    /** Shows as many of the candidates as fit, leaving out those that have no hint or no key or are disabled. */
    public void draw(Canvas canvas, List<Command> candidates) {
        Rect area = canvas.area();
        canvas.fill(area, Role.BAR);
        String label = Glyphs.fit(connection.get().label(), area.width() < 40 ? 0 : area.width() / 3);
        int limit = canvas.textBefore(area.right() - 1, area.y(), label, Role.MUTED) - 1;
        int x = area.x() + 1;
        shown.clear();
        for (Command command : candidates) {
            List<String> keys = command.hint().isEmpty() ? List.of() : commands.keys(command.id());
            if (keys.isEmpty() || !command.enabled().getAsBoolean()) {
                continue;
            }
            Line hint = Line.of(Keymap.abbreviate(keys.get(0)), Role.KEY).and(" " + command.hint(), Role.TEXT);
            if (x + hint.width() > limit) {
                break;
            }
            hint.draw(canvas, x, area.y());
            shown.add(new Hint(new Rect(x, area.y(), hint.width(), 1), command));
            x += hint.width() + 2;
        }
    }

    public void press(Input.Mouse mouse) {
        for (Hint hint : shown) {
            if (hint.area().contains(mouse.x(), mouse.y())) {
                hint.command().runIfEnabled();
            }
        }
    }
}
