package dev.pintail.ide.app;

import dev.pintail.ide.view.Rect;

/** Where the parts of the IDE go. A part for which there is no room is empty. */
record Layout(Rect catalog, Rect editor, Rect runBar, Rect results, Rect footer) {
    enum Part {
        CATALOG,
        EDITOR,
        RESULTS
    }

    private static final int WIDTH_FOR_CATALOG = 60;
    private static final int HEIGHT_FOR_BOTH = 12;

    /** A narrow screen drops the catalog and a low one the editor or the results, but never the focused part. */
    static Layout of(Rect screen, Part focused) {
        Rect footer = screen.height() > 4 ? screen.row(screen.height() - 1) : Rect.EMPTY;
        int height = screen.height() - footer.height();
        int sidebar = Math.min(40, Math.max(20, screen.width() * 3 / 10));
        if (screen.width() < WIDTH_FOR_CATALOG) {
            sidebar = focused == Part.CATALOG ? screen.width() : 0;
        }
        int width = screen.width() - sidebar;
        int bar = height > 3 ? 1 : 0;
        int editor = (height - bar) * 2 / 5 + 1;
        if (screen.height() < HEIGHT_FOR_BOTH) {
            editor = focused == Part.RESULTS ? 0 : height - bar;
        }
        return new Layout(
                new Rect(0, 0, sidebar, height),
                new Rect(sidebar, 0, width, editor),
                new Rect(sidebar, editor, width, bar),
                new Rect(sidebar, editor + bar, width, height - editor - bar),
                footer);
    }
}
