package dev.pintail.ide.status;

import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.UiThread;

/** The latest short message to the user, which goes away by itself. */
public final class Notices {
    private static final long SHOWN_NANOS = 4_000_000_000L;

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

    /** Draws the message, if there still is one, on a canvas of one row. */
    public void draw(Canvas canvas) {
        long left = SHOWN_NANOS - (ui.nanoTime() - shownAt);
        if (!text.isEmpty() && left > 0) {
            canvas.text(
                    canvas.area().x(),
                    canvas.area().y(),
                    Glyphs.fit(text, canvas.area().width()),
                    role);
            canvas.redrawAfter(left / 1_000_000 + 1);
        }
    }
}
