package dev.pintail.ide.run;

import dev.pintail.data.text.Quantities;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.status.Notices;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.work.Database;
import java.util.List;
import java.util.function.Supplier;

/** The row between editor and results: what is going on, the latest notice, the limit and the button. */
public final class RunBar {
    private static final String SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
    private static final long TICK_MILLIS = 100;

    private final Supplier<Runner> shown;
    private final Notices notices;
    private final CommandRegistry commands;
    private Rect button = Rect.EMPTY;

    public RunBar(Supplier<Runner> shown, Notices notices, CommandRegistry commands) {
        this.shown = shown;
        this.notices = notices;
        this.commands = commands;
    }

    /** The limit is the most rows fetched, or -1. */
    public void draw(Canvas canvas, long limit, boolean hasSelection) {
        Runner runner = shown.get();
        Rect area = canvas.area();
        List<String> keys = commands.keys(command().id());
        String verb = runner.isRunning() ? "Cancel" : hasSelection ? "Run selection" : "Run";
        String label = " " + verb + (keys.isEmpty() ? "" : " " + Keymap.abbreviate(keys.get(0))) + " ";
        int end = canvas.textBefore(
                area.right() - 1, area.y(), label, runner.isRunning() ? Role.BUTTON_DANGER : Role.BUTTON);
        button = new Rect(end, area.y(), label.length(), 1).intersect(area);
        if (limit >= 0) {
            end = canvas.textBefore(end - 2, area.y(), "Limit " + Quantities.grouped(limit), Role.MUTED);
        }
        Canvas left = canvas.clip(new Rect(area.x(), area.y(), end - 1 - area.x(), 1));
        int x = drawActivity(left, area.x() + 2, area.y());
        notices.draw(left.clip(new Rect(x, area.y(), area.width(), 1)));
        if (runner.isRunning()) {
            canvas.redrawAfter(TICK_MILLIS);
        }
    }

    private int drawActivity(Canvas canvas, int x, int y) {
        Runner runner = shown.get();
        Database database = runner.database();
        if (!runner.isRunning()) {
            return database.isConnected() ? x : canvas.text(x, y, "Connecting…", Role.MUTED) + 2;
        }
        long nanos = runner.elapsedNanos();
        int frame = (int) (nanos / 1_000_000 / TICK_MILLIS % SPINNER.length());
        String doing = runner.isCancelling() ? "Cancelling" : database.isConnected() ? "Running" : "Connecting";
        int next = canvas.text(x, y, SPINNER.charAt(frame) + " " + doing + " ", Role.ACCENT);
        return canvas.text(next, y, Quantities.duration(nanos), Role.TEXT) + 2;
    }

    public void press(Input.Mouse mouse) {
        if (button.contains(mouse.x(), mouse.y())) {
            command().runIfEnabled();
        }
    }

    private Command command() {
        return commands.get(shown.get().isRunning() ? "cancel_query" : "run_query");
    }
}
