package dev.pintail.ide.view;

import dev.pintail.ide.input.Input;

/** A part of the layout that can hold the focus. */
public interface Pane {
    /** The prefix of the commands that its keys reach, without the dot. */
    String scope();

    /** Draws the whole pane, border included. */
    void draw(Canvas canvas, boolean focused);

    /** Whether it takes this key now, ahead of the commands that are bound to it. */
    default boolean claims(Input.Key key) {
        return false;
    }

    /** Takes a key that it claims, or one to which no command is bound. */
    default void key(Input.Key key) {}

    /** Returns whether it took the pasted text, which otherwise goes to the editor. */
    default boolean paste(String text) {
        return false;
    }

    /** Takes a gesture over the pane as last drawn, or a drag that began there. */
    void mouse(Input.Mouse mouse);
}
