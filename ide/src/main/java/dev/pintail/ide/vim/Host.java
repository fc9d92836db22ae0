package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Selection;
import java.util.function.Consumer;

/** What Vim's commands ask of the program around them. */
public interface Host {
    /** Tells the user why a command did nothing. */
    void complain(String message);

    /** Offers yanked text to the clipboard. */
    default void yanked(String text) {}

    /** Fetches the clipboard's text, perhaps later. */
    default void readClipboard(Consumer<String> onText) {}

    /** Scrolls the cursor's line to that share of the pane's height: 0 is the top and 1 the bottom. */
    default void scrollCursorTo(double share) {}

    /** The first and the last offset in sight. */
    default Selection inSight() {
        return Selection.at(0);
    }

    /** Scrolls so many rows down, or up if that is negative. */
    default void scroll(int rows) {}

    /** Goes that many tabs on. */
    default void stepTab(int tabs) {}

    /** Runs a {@code :} command that does not work on the text, and returns whether there is one of that name. */
    default boolean command(String name, boolean forced, String argument) {
        return false;
    }
}
