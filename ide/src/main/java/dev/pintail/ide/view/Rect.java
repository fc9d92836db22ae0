package dev.pintail.ide.view;

/** An area of the screen, in cells. A negative size counts as empty. */
public record Rect(int x, int y, int width, int height) {
    public static final Rect EMPTY = new Rect(0, 0, 0, 0);

    public Rect {
        width = Math.max(0, width);
        height = Math.max(0, height);
    }

    /** The first column beyond the area. */
    public int right() {
        return x + width;
    }

    /** The first row beyond the area. */
    public int bottom() {
        return y + height;
    }

    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    public boolean contains(int column, int row) {
        return column >= x && column < right() && row >= y && row < bottom();
    }

    public Rect inset(int columns, int rows) {
        return new Rect(x + columns, y + rows, width - 2 * columns, height - 2 * rows);
    }

    /** One row of this area, counted from its top. */
    public Rect row(int index) {
        return new Rect(x, y + index, width, 1);
    }

    /** An area in the middle of this one, as near to that size as fits. */
    public Rect centered(int columns, int rows) {
        int fitWidth = Math.min(columns, width);
        int fitHeight = Math.min(rows, height);
        return new Rect(x + (width - fitWidth) / 2, y + (height - fitHeight) / 2, fitWidth, fitHeight);
    }

    public Rect intersect(Rect other) {
        int left = Math.max(x, other.x);
        int top = Math.max(y, other.y);
        return new Rect(left, top, Math.min(right(), other.right()) - left, Math.min(bottom(), other.bottom()) - top);
    }
}
