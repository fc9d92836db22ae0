package dev.pintail.ide.view;

import dev.pintail.ide.input.Input;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open overlays, of which the last opened is on top and gets the input. */
public final class Overlays {
    private final List<Overlay> open = new ArrayList<>();
    private Rect topArea = Rect.EMPTY;
    private @Nullable Overlay drawing;
    private @Nullable Overlay lastFailed;

    public void open(Overlay overlay) {
        open.remove(overlay);
        open.add(overlay);
    }

    public void close(Overlay overlay) {
        open.remove(overlay);
    }

    public @Nullable Overlay top() {
        return open.isEmpty() ? null : open.get(open.size() - 1);
    }

    public void draw(Canvas screen) {
        for (Overlay overlay : open) {
            if (overlay.modal()) {
                screen.hideCursor();
            }
            drawing = overlay;
            topArea = overlay.draw(screen);
            drawing = null;
        }
    }

    /** Closes the overlay whose drawing threw, and returns whether it is the first time for that one. */
    public boolean closeFailed() {
        Overlay failed = drawing;
        drawing = null;
        if (failed == null) {
            return false;
        }
        failed.abandon();
        close(failed);
        boolean first = failed != lastFailed;
        lastFailed = failed;
        return first;
    }

    /** Offers a gesture to the top overlay, and returns whether the panes must not see it. */
    public boolean mouse(Input.Mouse mouse) {
        Overlay top = top();
        if (top == null) {
            return false;
        }
        if (topArea.contains(mouse.x(), mouse.y())) {
            top.mouse(mouse);
            return true;
        }
        if (mouse.gesture() == Input.Gesture.PRESS || !top.modal()) {
            top.dismiss();
        }
        return top.modal();
    }
}
