package dev.pintail.ide.view;

import dev.pintail.ide.input.Input;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;

/** The cursor of a list with a row for each item. The list scrolls to keep it in sight. */
public final class ListCursor {
    /** Draws the item of that index on a canvas of one row. */
    @FunctionalInterface
    public interface Painter {
        void draw(Canvas row, int index);
    }

    private final IntSupplier count;
    private final Viewport viewport = new Viewport();
    private int index;
    private Rect area = Rect.EMPTY;
    private int drawn;

    /** {@code count} says how many items there are now. After the list has shrunk, move the cursor. */
    public ListCursor(IntSupplier count) {
        this.count = count;
    }

    /** Zero in an empty list. */
    public int index() {
        return index;
    }

    /** A move past an end stops there. */
    public void moveTo(long wanted) {
        index = (int) Math.max(0, Math.min(count.getAsInt() - 1, wanted));
    }

    public void move(long lines, int pages) {
        moveTo(index + lines + (long) pages * viewport.size());
    }

    /** Moves round the ends. */
    public void step(long by) {
        index = Math.floorMod(index + by, Math.max(1, count.getAsInt()));
    }

    /** Moves round the end to the next item that is wanted, and returns whether there is one. */
    public boolean seek(IntPredicate wanted) {
        for (int step = 1; step <= count.getAsInt(); step++) {
            if (wanted.test((index + step) % count.getAsInt())) {
                step(step);
                return true;
            }
        }
        return false;
    }

    /** Seeks a label that starts with what the key types, in any case. */
    public boolean seek(Input.Key key, IntFunction<String> labels) {
        String text = key.text();
        return !text.isEmpty() && seek(item -> labels.apply(item).regionMatches(true, 0, text, 0, text.length()));
    }

    /** Moves to the item that is pressed, as last drawn, and returns whether there is one. */
    public boolean press(Input.Mouse mouse) {
        long pressed = viewport.first() + mouse.y() - area.y();
        boolean hit = mouse.gesture() == Input.Gesture.PRESS
                && area.contains(mouse.x(), mouse.y())
                && pressed < count.getAsInt();
        if (hit) {
            moveTo(pressed);
        }
        return hit;
    }

    /** Fills the canvas with the items in sight. */
    public void draw(Canvas canvas, Painter painter) {
        draw(canvas, count.getAsInt(), painter);
    }

    /** The same for that many rows, of which those after the items are out of the cursor's reach. */
    public void draw(Canvas canvas, int rows, Painter painter) {
        area = canvas.area();
        viewport.fit(area.height(), rows);
        viewport.reveal(index);
        for (int y = 0; y < area.height() && viewport.first() + y < rows; y++) {
            painter.draw(canvas.clip(area.row(y)), (int) viewport.first() + y);
        }
        drawn = rows;
    }

    /** Marks on the box which rows were last drawn. */
    public void drawScrollBar(Box box) {
        box.scrollBar(viewport.first(), area.height(), drawn);
    }
}
