package dev.pintail.ide.dialog;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Canvas;
import org.jspecify.annotations.Nullable;

/** What a {@link Dialog} asks. The dialog is closed before any of its answers runs. */
public interface Question {
    String title();

    String text();

    /** Draws the row on which it is answered. */
    void drawAnswer(Canvas row);

    /** Returns what to do if this input settles the question, or else null. */
    @Nullable
    Runnable take(Input input);

    /** What Enter does. */
    Runnable accepted();

    /** What Escape does. */
    Runnable declined();
}
