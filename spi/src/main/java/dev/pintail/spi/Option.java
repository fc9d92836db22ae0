package dev.pintail.spi;

import java.util.List;

/** A setting of an adapter, offered to the user as {@code --name}. Immutable. */
public final class Option {
    /** What an option takes. */
    public enum Kind {
        /** No value: present or absent. */
        FLAG,
        TEXT,
        /** A file or folder; a leading {@code ~} is expanded. */
        PATH,
        /** Text that may be given several times. */
        LIST
    }

    private final Kind kind;
    private final String name;
    private final String description;
    private final List<String> aliases;
    private final boolean secret;
    private final boolean implying;

    private Option(Kind kind, String name, String description, List<String> aliases, boolean secret, boolean implying) {
        this.kind = kind;
        this.name = name;
        this.description = description;
        this.aliases = aliases;
        this.secret = secret;
        this.implying = implying;
    }

    /** An option whose {@code name} is its long flag without the dashes. */
    public static Option of(Kind kind, String name, String description) {
        return new Option(kind, name, description, List.of(), false, false);
    }

    /** This option with further spellings, dashes included, such as {@code -i}. */
    public Option withAliases(String... spellings) {
        return new Option(kind, name, description, List.of(spellings), secret, implying);
    }

    /** This option with a value that Pintail hides in every message. */
    public Option asSecret() {
        return new Option(kind, name, description, aliases, true, implying);
    }

    /** This option as one that chooses its adapter, whatever the target looks like. */
    public Option implyingAdapter() {
        return new Option(kind, name, description, aliases, secret, true);
    }

    public boolean impliesAdapter() {
        return implying;
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public List<String> aliases() {
        return aliases;
    }

    public boolean isSecret() {
        return secret;
    }
}
