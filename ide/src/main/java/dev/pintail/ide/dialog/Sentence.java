package dev.pintail.ide.dialog;

import java.util.Set;

/** The messages of lower layers are worded to follow "error: ". In a dialog they stand alone. */
final class Sentence {
    /** Any other first word may be a name, whose case matters. */
    private static final Set<String> OPENERS = Set.of(
            "a",
            "an",
            "cannot",
            "column",
            "connection",
            "could",
            "it",
            "line",
            "no",
            "not",
            "only",
            "password",
            "permission",
            "the",
            "there",
            "this",
            "unknown");

    private Sentence() {}

    static String of(String message) {
        boolean plain = OPENERS.contains(message.substring(0, Math.max(0, message.indexOf(' '))));
        return plain ? Character.toUpperCase(message.charAt(0)) + message.substring(1) : message;
    }
}
