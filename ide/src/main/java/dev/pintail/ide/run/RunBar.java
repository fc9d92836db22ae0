package dev.pintail.ide.run;

import dev.pintail.data.text.Quantities;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.status.Notices;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.work.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The row between editor and results: what is going on or the latest notice, then the controls of a run. */
public final class RunBar {
    private static final String SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
    private static final long TICK_MILLIS = 100;

    private record Button(Rect area, String command) {}

    private final LimitBox limit;
    private final Notices notices;
    private final CommandRegistry commands;
    private final List<Button> buttons = new ArrayList<>();
    /** Where the next control to the left ends. */
    private int end;

    public RunBar(LimitBox limit, Notices notices, CommandRegistry commands) {
        this.limit = limit;
        this.notices = notices;
        this.commands = commands;
    }

    /** The controls give way, from the left, to a message that then fits. A longer one goes beside the bar, away from the editor while that is in use. */
    public void draw(
            Canvas screen, Rect area, Runner runner, TransactionMode mode, boolean hasSelection, boolean editing) {
        Canvas canvas = screen.clip(area);
        Line activity = activity(runner);
        int start = area.x() + 2 + activity.width();
        buttons.clear();
        end = area.right() - 1;
        drawRunButton(canvas, runner, hasSelection);
        boolean noticeFits = start + notices.width() <= end - (limit.isEditing() ? limit.width() + 2 : 0);
        int message = start + (noticeFits ? notices.width() : 0) + 2;

        List<String> ending = mode.isOpen() && !runner.isRunning() ? List.of("Rollback", "Commit") : List.of();
        String transaction = "Tx: " + (mode.isManual() ? "Manual" : mode.isOpen() ? "Open" : "Auto");
        int transactionWidth = transaction.length() + (ending.isEmpty() ? 0 : " Commit  Rollback ".length() + 1);
        int room = end - limit.width() - message;
        boolean showsLimit = limit.isEditing() || room >= (mode.isOpen() ? transactionWidth + 2 : 0);
        limit.drawInBar(
                canvas.clip(showsLimit ? new Rect(end - limit.width(), area.y(), limit.width(), 1) : Rect.EMPTY));
        end -= showsLimit ? limit.width() + 2 : 0;
        if (end - transactionWidth >= message) {
            for (String verb : ending) {
                button(
                        canvas,
                        verb,
                        verb.equals("Commit") ? Role.SUCCESS : Role.ERROR,
                        verb.toLowerCase(Locale.ROOT) + "_transaction");
            }
            button(
                    canvas,
                    transaction,
                    mode.isOpen() ? Role.WARNING : mode.isManual() ? Role.TEXT : Role.MUTED,
                    "toggle_transaction_mode");
        }

        Canvas left = canvas.clip(new Rect(area.x(), area.y(), end - area.x(), 1));
        activity.draw(left, area.x() + 2, area.y());
        if (noticeFits) {
            notices.draw(left.clip(new Rect(start, area.y(), area.width(), 1)));
        } else {
            notices.drawBeside(screen, area, editing);
        }
        if (runner.isRunning() && !runner.isPaused()) {
            canvas.redrawAfter(TICK_MILLIS);
        }
    }

    private void drawRunButton(Canvas canvas, Runner runner, boolean hasSelection) {
        String command = runner.isRunning() ? "cancel_query" : "run_query";
        List<String> keys = commands.keys(command);
        keys = keys.isEmpty() ? commands.keys(EditorPane.SCOPE + "." + command) : keys;
        String verb = runner.isRunning() ? "Cancel" : hasSelection ? "Run selection" : "Run";
        String label = " " + verb + (keys.isEmpty() ? "" : " " + Keymap.abbreviate(keys.get(0))) + " ";
        button(canvas, label, runner.isRunning() ? Role.BUTTON_DANGER : Role.BUTTON, command);
    }

    private void button(Canvas canvas, String label, Role role, String command) {
        int start = canvas.textBefore(end, canvas.area().y(), label, role);
        buttons.add(new Button(new Rect(start, canvas.area().y(), end - start, 1).intersect(canvas.area()), command));
        end = start - 2;
    }

    private Line activity(Runner runner) {
        Database database = runner.database();
        if (!runner.isRunning()) {
            return database.isRefused()
                    ? Line.of("Not connected  ", Role.ERROR)
                    : database.isConnected() ? Line.BLANK : Line.of("Connecting…  ", Role.MUTED);
        }
        if (runner.isPaused()) {
            return Line.of("Paused: ", Role.WARNING)
                    .and(commands.spellKey(ResultsPane.SCOPE + ".fetch_more"), Role.KEY)
                    .and(" in the grid fetches more  ", Role.TEXT);
        }
        long nanos = runner.elapsedNanos();
        int frame = (int) (nanos / 1_000_000 / TICK_MILLIS % SPINNER.length());
        String doing = runner.isCancelling() ? "Cancelling" : database.isConnected() ? "Running" : "Connecting";
        return Line.of(SPINNER.charAt(frame) + " " + doing + " ", Role.ACCENT)
                .and(Quantities.duration(nanos) + "  ", Role.TEXT);
    }

    public void press(Input.Mouse mouse) {
        limit.mouse(mouse);
        for (Button button : buttons) {
            if (button.area().contains(mouse.x(), mouse.y())) {
                commands.get(button.command()).runIfEnabled();
            }
        }
    }
}
