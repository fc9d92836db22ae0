package dev.pintail.ide.terminal;

import dev.pintail.ide.view.Screen;
import java.io.IOException;
import java.util.Map;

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

    /** The variables for programs that work with this display: clipboard programs and editors. */
    default Map<String, String> environment() {
        return Map.of();
    }

    /** Leaves the terminal to another program until {@link #resume}. Frames until then show nothing. */
    default void suspend() throws IOException {}

    default void resume() throws IOException {}
}
