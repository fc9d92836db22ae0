package dev.pintail.ide.editor;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Canvas;
import org.jspecify.annotations.Nullable;

/** Gives the keys of one tab other meanings than their commands, as Vim's modes do. */
public interface KeyMode {
    /** Whether it takes the key now, ahead of any command. */
    boolean claims(Input.Key key);

    void key(Input.Key key);

    /** Returns whether it took the pasted text, which otherwise goes into the buffer. */
    boolean paste(String text);

    /** Whether the last key was typed into the text, and more may follow. */
    boolean isTyping();

    /** Where the cursor shows, which may be inside the buffer's selection. */
    int cursor();

    /** What is to be marked in the text, if anything. */
    @Nullable
    Search highlight();

    /** Draws on the pane's bottom edge, after the text has placed the cursor. */
    void draw(Canvas edge, boolean focused);
}
