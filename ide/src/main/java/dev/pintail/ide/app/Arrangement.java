package dev.pintail.ide.app;

/**
 * How the user has laid out the panes. Sizes are shares, so that they follow the screen's.
 *
 * @param sidebar the catalog's share of the width, or {@link #USUAL}
 * @param editor the editor's share of the height that it has with the results, or {@link #USUAL}
 */
record Arrangement(double sidebar, double editor, boolean sidebarHidden, boolean fullScreen) {
    static final double USUAL = -1;
    static final Arrangement DEFAULT = new Arrangement(USUAL, USUAL, false, false);

    Arrangement withSidebar(double share) {
        return new Arrangement(share, editor, sidebarHidden, fullScreen);
    }

    Arrangement withEditor(double share) {
        return new Arrangement(sidebar, share, sidebarHidden, fullScreen);
    }

    Arrangement withSidebarHidden(boolean hidden) {
        return new Arrangement(sidebar, editor, hidden, fullScreen);
    }

    Arrangement withFullScreen(boolean full) {
        return new Arrangement(sidebar, editor, sidebarHidden, full);
    }
}
