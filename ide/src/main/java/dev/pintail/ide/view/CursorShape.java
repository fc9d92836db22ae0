package dev.pintail.ide.view;

/** How the text cursor looks. */
public enum CursorShape {
    /** As the user has set the terminal. */
    USUAL,
    BLOCK,
    BAR
}
