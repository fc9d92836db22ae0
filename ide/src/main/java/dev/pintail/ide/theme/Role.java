package dev.pintail.ide.theme;

/** What a piece of the screen is. Panes draw with roles and never name a colour. */
public enum Role {
    /** The ground on which panes lie. */
    SCREEN,
    /** The ground of whatever floats over the panes. */
    POPUP,
    /** The ground of the footer and of a grid's header. */
    BAR,
    /** The panes while a dialog covers them. */
    BACKDROP,
    TEXT,
    STRONG,
    MUTED,
    FAINT,
    ACCENT,
    BORDER,
    BORDER_FOCUSED,
    TITLE,
    TITLE_FOCUSED,
    /** The tab in sight, in a pane without the focus. */
    TAB,
    KEY,
    /** The letters of an offer that were typed. */
    MATCH,
    BUTTON,
    BUTTON_DANGER,
    /** The line or row that holds the cursor. */
    CURRENT_LINE,
    /** The chosen item of a list or grid that has the focus. */
    CURSOR,
    CURSOR_UNFOCUSED,
    SELECTION,
    /** What a search found. */
    FOUND,
    /** The name of Vim's insert mode. */
    MODE_INSERT,
    TYPE_LABEL,
    NULL,
    SUCCESS,
    WARNING,
    ERROR,
    /** The place in a statement at which the database failed. */
    ERROR_MARK,
    KEYWORD,
    FUNCTION,
    STRING,
    NUMBER,
    COMMENT,
    QUOTED_NAME,
    OPERATOR
}
