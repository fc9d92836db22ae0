package dev.pintail.ide.run;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.TextField;

/** The most rows that a run fetches of each result, as a tick and a number in the run bar. UI thread only. */
public final class LimitBox implements Overlay {
    public static final String SCOPE = "limit_box";

    private static final String LABEL = " Limit ";
    private static final int WIDEST_NUMBER = 12;

    private final Overlays overlays;
    private final TextField number;
    private boolean ticked;
    private Rect area = Rect.EMPTY;

    /** A negative limit leaves it unticked. */
    public LimitBox(long limit, Overlays overlays) {
        this.overlays = overlays;
        number = new TextField(limit < 0 ? "500" : Long.toString(limit));
        ticked = limit >= 0;
    }

    public void register(CommandRegistry commands, Runnable run) {
        commands.add(Command.of("edit_limit", "Limit the rows that a run fetches", this::edit));
        commands.add(Command.of("toggle_limit", "Switch the row limit on or off", this::toggle));
        commands.add(Command.of(SCOPE + ".run_query", "Run with this limit", () -> {
                    dismiss();
                    run.run();
                })
                .hinted("Run"));
        commands.add(Command.of(SCOPE + ".toggle", "Switch the limit on or off", this::toggle)
                .hinted("On/off"));
        commands.add(
                Command.of(SCOPE + ".close", "Leave the box", this::dismiss).hinted("Done"));
    }

    /** The rows to fetch, or -1 for all. */
    long limit() {
        return ticked ? typed() : -1;
    }

    private long typed() {
        return number.text().matches("[0-9]{1,18}") ? Long.parseLong(number.text()) : -1;
    }

    private void edit() {
        number.selectAll();
        overlays.open(this);
    }

    private void toggle() {
        ticked = !ticked && typed() >= 0;
    }

    boolean isEditing() {
        return overlays.top() == this;
    }

    int width() {
        return 1 + LABEL.length() + Math.min(WIDEST_NUMBER, Glyphs.width(number.text()) + (isEditing() ? 1 : 0));
    }

    /** Draws on a canvas of one row, which is empty if the bar has no room. */
    void drawInBar(Canvas canvas) {
        area = canvas.area();
        Role role = typed() < 0 ? Role.ERROR : ticked ? Role.TEXT : Role.MUTED;
        int x = canvas.text(area.x(), area.y(), ticked ? "☑" : "☐", ticked ? Role.ACCENT : Role.MUTED);
        x = canvas.text(x, area.y(), LABEL, role);
        if (!isEditing()) {
            canvas.text(x, area.y(), Glyphs.fit(number.text(), area.right() - x), role);
        }
    }

    private Rect numberArea() {
        return new Rect(area.x() + 1 + LABEL.length(), area.y(), WIDEST_NUMBER, 1).intersect(area);
    }

    @Override
    public String scope() {
        return SCOPE;
    }

    @Override
    public Rect draw(Canvas screen) {
        number.drawBare(screen.clip(numberArea()), true);
        return area;
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        if (mouse.gesture() != Input.Gesture.PRESS || !area.contains(mouse.x(), mouse.y())) {
            return;
        }
        if (!numberArea().contains(mouse.x(), mouse.y())) {
            toggle();
        } else if (isEditing()) {
            number.take(mouse);
        } else {
            edit();
        }
    }

    @Override
    public void key(Input.Key key) {
        type(key);
    }

    @Override
    public void paste(String text) {
        type(new Input.Paste(text));
    }

    private void type(Input input) {
        String before = number.text();
        number.take(input);
        if (!number.text().equals(before)
                || (input instanceof Input.Key key && !key.text().isEmpty())) {
            ticked = typed() >= 0;
        }
    }

    @Override
    public void dismiss() {
        overlays.close(this);
    }
}
