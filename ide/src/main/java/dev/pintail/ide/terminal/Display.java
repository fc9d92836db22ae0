package dev.pintail.ide.terminal;

import dev.pintail.ide.view.Screen;

/** Where frames go. UI thread only. */
public interface Display {
    /** An empty frame of the present size. */
    Screen newScreen();

    ColorDepth depth();

    void show(Screen screen);

    /** Makes the next frame repair whatever other programs wrote. */
    void invalidate();

    /** Offers text to the system clipboard. */
    void copy(String text);
}
