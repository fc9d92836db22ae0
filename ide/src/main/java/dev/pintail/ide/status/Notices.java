package dev.pintail.ide.status;

import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.UiThread;
import java.util.List;

/** The latest short message to the user, which goes away by itself. */
public final class Notices {
    private static final long SHOWN_NANOS = 4_000_000_000L;

    private static final int MOST_ROWS = 4;

    private final UiThread ui;
    private String text = "";
    private Role role = Role.TEXT;
    private long shownAt;

    public Notices(UiThread ui) {
        this.ui = ui;
    }

    public void show(String message, Role as) {
        text = message;
        role = as;
        shownAt = ui.nanoTime();
    }

    public void clear() {
        text = "";
    }

    /** The cells that the message would like. */
    public int width() {
        return ui.nanoTime() - shownAt < SHOWN_NANOS ? Glyphs.width(text) : 0;
    }

    /** Draws the message, if there still is one, on a canvas of one row that has room for it. */
    public void draw(Canvas canvas) {
        if (width() > 0) {
            canvas.text(canvas.area().x(), canvas.area().y(), text, role);
            redrawWhenOver(canvas);
        }
    }

    /** Draws a message that is too long for a bar over the rows next to that: on the side asked for, if it has room. */
    public void drawBeside(Canvas screen, Rect bar, boolean below) {
        int cells = bar.width() - 4;
        if (width() == 0 || bar.isEmpty() || cells < 1) {
            return;
        }
        List<String> lines = Glyphs.wrap(text, cells);
        int rows = Math.min(MOST_ROWS, lines.size());
        boolean fitsAbove = bar.y() - rows > screen.area().y();
        boolean fitsBelow = bar.bottom() + rows < screen.area().bottom();
        int top = !fitsAbove || (below && fitsBelow) ? bar.bottom() : bar.y() - rows;
        screen.fill(new Rect(bar.x() + 1, top, bar.width() - 2, rows), Role.POPUP);
        for (int i = 0; i < rows; i++) {
            String line = i == rows - 1 && rows < lines.size() ? lines.get(i) + "…" : lines.get(i);
            screen.text(bar.x() + 2, top + i, Glyphs.fit(line, cells), role);
        }
        redrawWhenOver(screen);
    }

    private void redrawWhenOver(Canvas canvas) {
        canvas.redrawAfter(Math.max(0, SHOWN_NANOS - (ui.nanoTime() - shownAt)) / 1_000_000 + 1);
    }
}
