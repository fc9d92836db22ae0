package dev.pintail.ide.view;

import dev.pintail.ide.input.Input;

/** Something that floats over the panes. Its keys come before theirs. */
public interface Overlay {
    /** The screen without its footer, which shows an overlay's keys. */
    static Rect panesOf(Canvas screen) {
        Rect all = screen.area();
        return new Rect(all.x(), all.y(), all.width(), all.height() - 1);
    }

    /** The most that an overlay takes which is to be seen floating. */
    static Rect roomIn(Canvas screen) {
        return panesOf(screen).inset(screen.area().width() / 32, screen.area().height() / 25);
    }

    /** The prefix of the commands that its keys reach, without the dot. */
    String scope();

    /** Whether it keeps every key from the panes while it is open. */
    default boolean modal() {
        return true;
    }

    /** Draws on a canvas of the whole screen, and returns the area covered. */
    Rect draw(Canvas screen);

    /** Takes a gesture inside the area covered. */
    void mouse(Input.Mouse mouse);

    /** Whether it takes this key before any command can. */
    default boolean claims(Input.Key key) {
        return false;
    }

    /** Takes a key to which no command is bound, if it is modal. */
    default void key(Input.Key key) {}

    /** Takes pasted text, if it is modal. */
    default void paste(String text) {}

    /** Closes it, as a click beside it does. */
    void dismiss();

    /** Gives up, because it cannot be drawn. Whoever waits for it must be released. */
    default void abandon() {
        dismiss();
    }
}
