package dev.pintail.ide.vim;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A command that changed the text, as {@code .} repeats it.
 *
 * @param extent how much was selected, for a command of a visual mode
 * @param typed the keys of the insertion that it began, which grow while that lasts
 */
record Change(Phrase phrase, @Nullable Extent extent, List<String> typed) {
    /** A selection that spans so many line ends, and ends at that column, or is that wide if it is on one line. */
    record Extent(Mode mode, int lines, int columns) {}
}
