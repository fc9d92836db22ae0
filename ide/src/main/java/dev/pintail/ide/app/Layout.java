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
    private static final int NARROWEST_CATALOG = 14;
    private static final int NARROWEST_EDITOR = 30;
    private static final int LOWEST_PANE = 3;

    /** A narrow screen drops the catalog and a low one the editor or the results, but never the focused part. */
    static Layout of(Rect screen, Part focused, Arrangement wish) {
        Rect footer = screen.height() > 4 ? screen.row(screen.height() - 1) : Rect.EMPTY;
        int height = screen.height() - footer.height();
        int bar = height > 3 ? 1 : 0;
        boolean single = wish.fullScreen() || screen.width() < WIDTH_FOR_CATALOG;
        if (single && focused == Part.CATALOG) {
            return new Layout(
                    new Rect(0, 0, screen.width(), height - bar),
                    Rect.EMPTY,
                    new Rect(0, height - bar, screen.width(), bar),
                    Rect.EMPTY,
                    footer);
        }
        int sidebar = single || (wish.sidebarHidden() && focused != Part.CATALOG)
                ? 0
                : sidebar(screen.width(), wish.sidebar());
        int width = screen.width() - sidebar;
        int editor = focused == Part.RESULTS ? 0 : height - bar;
        if (!wish.fullScreen() && screen.height() >= HEIGHT_FOR_BOTH) {
            editor = editor(height - bar, wish.editor());
        }
        return new Layout(
                new Rect(0, 0, sidebar, height),
                new Rect(sidebar, 0, width, editor),
                new Rect(sidebar, editor, width, bar),
                new Rect(sidebar, editor + bar, width, height - editor - bar),
                footer);
    }

    private static int sidebar(int width, double share) {
        return share < 0
                ? Math.min(40, Math.max(20, width * 3 / 10))
                : Math.max(NARROWEST_CATALOG, Math.min(width - NARROWEST_EDITOR, (int) Math.round(width * share)));
    }

    private static int editor(int height, double share) {
        return share < 0
                ? height * 2 / 5 + 1
                : Math.max(LOWEST_PANE, Math.min(height - LOWEST_PANE, (int) Math.round(height * share)));
    }

    /** Whether the catalog is in sight beside another pane. */
    boolean sideBySide() {
        return !catalog.isEmpty() && !(editor.isEmpty() && results.isEmpty());
    }

    /** Whether both the editor and the results are in sight. */
    boolean stacked() {
        return !editor.isEmpty() && !results.isEmpty();
    }
}
