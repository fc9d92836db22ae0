package dev.pintail.spi;

import java.util.List;

/**
 * Offers words that only its database knows to belong at a cursor. Pintail matches them against what was typed, and puts
 * them before its own. It is called on a worker for each keystroke, so it answers from memory.
 */
@FunctionalInterface
public interface Completer {
    /** Where the cursor is. Only Pintail implements it, and may add methods. */
    interface Request {
        /** The statement's tokens before the word at the cursor, without comments. Unquoted words are in lower case. */
        List<String> before();

        /** The word up to the cursor, without an opening quote. */
        String typed();

        /** Whether the cursor is inside {@code '...'}. */
        boolean inString();
    }

    /** What may stand at the cursor, best first; usually nothing. */
    List<Completion> complete(Request request);
}
