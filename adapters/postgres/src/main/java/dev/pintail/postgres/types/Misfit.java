package dev.pintail.postgres.types;

/** A value that the type it is bound for cannot hold unchanged. Whoever catches it names the column and the value. */
public final class Misfit extends RuntimeException {
    public Misfit() {
        this("");
    }

    /** With a clause that says why, where the value and the type do not make it plain. */
    public Misfit(String reason) {
        super(reason, null, false, false);
    }

    /** A value's text, cut to suit a message. */
    public static String excerpt(String text) {
        return text.codePointCount(0, text.length()) <= 80
                ? text
                : text.substring(0, text.offsetByCodePoints(0, 77)) + "...";
    }
}
