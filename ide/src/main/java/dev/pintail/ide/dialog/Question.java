package dev.pintail.ide.dialog;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import org.jspecify.annotations.Nullable;

/** What a {@link Dialog} asks. The dialog is closed before any of its answers runs. */
public interface Question {
    String title();

    /** May be empty. */
    String text();

    /** The prefix of the commands that accept and cancel it. */
    default String scope() {
        return Dialog.SCOPE;
    }

    /** The cells that it would like between the dialog's margins, on a screen of that width. */
    default int width(int screenWidth) {
        return 54;
    }

    /** The rows that it would like for its answer, on a screen of that height. */
    default int answerRows(int screenHeight) {
        return 1;
    }

    /** Draws the rows on which it is answered, which may be fewer than it asked for. */
    void drawAnswer(Canvas rows);

    /** Adds to the dialog's border, after the answer has been drawn. */
    default void decorate(Box border) {}

    /** Whether the panes fade while it is open. */
    default boolean dims() {
        return true;
    }

    /** Whether a click beside it declines it. */
    default boolean isFleeting() {
        return false;
    }

    /** Returns what to do if this input settles the question, or else null. */
    @Nullable
    Runnable take(Input input);

    /** What Enter does, or null to stay open. */
    @Nullable
    Runnable accepted();

    /** What Escape does. */
    Runnable declined();
}
