package dev.pintail.ide.results;

/** The cursor of a grid and the rectangle that is selected with it. A place counts among the columns shown. */
final class GridCursor {
    /** The corners of the selection, which are part of it. */
    record Span(long top, long bottom, int left, int right) {
        boolean contains(long row, int place) {
            return row >= top && row <= bottom && place >= left && place <= right;
        }
    }

    private long row;
    private int place;
    private long anchorRow;
    private int anchorPlace;
    private Span span = new Span(0, 0, 0, 0);

    long row() {
        return row;
    }

    int place() {
        return place;
    }

    Span span() {
        return span;
    }

    /** With {@code extend}, selects from where the cursor last went without it. */
    void set(long toRow, int toPlace, boolean extend) {
        row = toRow;
        place = toPlace;
        if (!extend) {
            anchorRow = row;
            anchorPlace = place;
        }
        span = new Span(
                Math.min(row, anchorRow),
                Math.max(row, anchorRow),
                Math.min(place, anchorPlace),
                Math.max(place, anchorPlace));
    }

    /** Selects around the cursor, which stays where it is. */
    void select(Span around) {
        set(row, place, false);
        span = around;
    }
}
