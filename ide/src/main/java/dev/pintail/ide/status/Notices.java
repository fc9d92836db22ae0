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

    /** Draws the message, if there still is one. One too long for its row also covers rows above, or else below. */
    public void draw(Canvas screen, Rect row) {
        long left = SHOWN_NANOS - (ui.nanoTime() - shownAt);
        if (text.isEmpty() || left <= 0 || row.isEmpty()) {
            return;
        }
        List<String> lines = Glyphs.width(text) <= row.width() ? List.of(text) : Glyphs.wrap(text, row.width());
        int rows = Math.min(MOST_ROWS, lines.size());
        int top = row.y() - rows + 1 > screen.area().y() ? row.y() - rows + 1 : row.y();
        if (rows > 1) {
            screen.fill(new Rect(row.x() - 1, top, row.width() + 2, rows), Role.POPUP);
        }
        for (int i = 0; i < rows; i++) {
            String line = i == rows - 1 && rows < lines.size() ? lines.get(i) + " …" : lines.get(i);
            screen.text(row.x(), top + i, Glyphs.fit(line, row.width()), role);
        }
        screen.redrawAfter(left / 1_000_000 + 1);
    }
}
