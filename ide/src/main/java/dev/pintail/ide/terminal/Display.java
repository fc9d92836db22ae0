package dev.pintail.ide.terminal;

import dev.pintail.ide.theme.Theme;
import dev.pintail.ide.view.Screen;

/** Where frames go. UI thread only. */
public interface Display {
    /** An empty frame of the present size. */
    Screen newScreen();

    /** The theme that suits it. */
    Theme theme();

    void show(Screen screen);

    /** Makes the next frame repair whatever other programs wrote. */
    void invalidate();

    /** Offers text to the system clipboard. */
    void copy(String text);
}
