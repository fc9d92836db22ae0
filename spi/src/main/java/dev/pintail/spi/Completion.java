package dev.pintail.spi;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A word that completion offers besides the names in the catalog and the dialect's keywords. Immutable. */
public final class Completion {
    /** What the word names. */
    public enum Kind {
        /** A word of the language. */
        KEYWORD,
        /** A function or a macro. */
        FUNCTION,
        /** A data type. */
        TYPE,
        /** A name that follows {@code PRAGMA}. */
        PRAGMA,
        /** A name that follows {@code SET}. */
        SETTING,
        /** Anything else that a {@link Completer} offers, such as the name of an extension. */
        VALUE
    }

    private final Kind kind;
    private final String name;
    private final String detail;

    private Completion(Kind kind, String name, String detail) {
        this.kind = kind;
        this.name = name;
        this.detail = detail;
    }

    /** A word with no detail. */
    public static Completion of(Kind kind, String name) {
        return new Completion(kind, name, "");
    }

    /** This word with a line to show beside it, such as {@code round(x, digits)}. Null or empty text is none. */
    public Completion withDetail(@Nullable String text) {
        return new Completion(kind, name, Objects.requireNonNullElse(text, ""));
    }

    /** What the word names, which decides where it is offered. */
    public Kind kind() {
        return kind;
    }

    /** The word itself. */
    public String name() {
        return name;
    }

    /** The line to show beside the word, if any. */
    public Optional<String> detail() {
        return detail.isEmpty() ? Optional.empty() : Optional.of(detail);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Completion word
                && kind == word.kind
                && name.equals(word.name)
                && detail.equals(word.detail);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, detail);
    }

    @Override
    public String toString() {
        return kind + " " + name;
    }
}
