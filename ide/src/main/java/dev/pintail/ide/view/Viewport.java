package dev.pintail.ide.view;

import dev.pintail.ide.input.Input;

/** Which stretch of a long list is in sight. */
public final class Viewport {
    private static final int WHEEL_STEP = 3;

    private long first;
    private int size = 1;

    public long first() {
        return first;
    }

    /** How many items were in sight when last drawn; at least one. */
    public int size() {
        return size;
    }

    /** Takes the room that there is now, and leaves none of it empty while items are out of sight. */
    public void fit(int room, long total) {
        size = Math.max(1, room);
        first = Math.max(0, Math.min(first, total - size));
    }

    /** Moves as little as brings the item into sight. */
    public void reveal(long item) {
        first = Math.max(0, Math.max(Math.min(first, item), item - size + 1));
    }

    /** Moves by some items; the next {@link #fit} corrects a move past the end. */
    public void scroll(long items) {
        first = Math.max(0, first + items);
    }

    /** Scrolls if the gesture is a turn of the wheel up or down. */
    public void wheel(Input.Mouse mouse) {
        scroll((long) WHEEL_STEP * mouse.wheel());
    }
}
