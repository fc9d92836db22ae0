package dev.pintail.spi;

import java.util.List;

/** A setting of an adapter, offered to the user as {@code --name}. Immutable. */
public final class Option {
    /** What an option takes. */
    public enum Kind {
        /** No value: present or absent. */
        FLAG,
        /** One value. If it is given twice, the last counts. */
        TEXT,
        /** One of a few words; see {@link Option#choice}. */
        CHOICE,
        /** A file or folder; a leading {@code ~} is expanded. */
        PATH,
        /** Text that may be given several times. */
        LIST
    }

    private final Kind kind;
    private final String name;
    private final String description;
    private final List<String> aliases;
    private final List<String> choices;
    private final boolean secret;
    private final boolean implying;

    private Option(
            Kind kind,
            String name,
            String description,
            List<String> aliases,
            List<String> choices,
            boolean secret,
            boolean implying) {
        this.kind = kind;
        this.name = name;
        this.description = description;
        this.aliases = aliases;
        this.choices = choices;
        this.secret = secret;
        this.implying = implying;
    }

    /** An option whose {@code name} is its long flag without the dashes. */
    public static Option of(Kind kind, String name, String description) {
        if (kind == Kind.CHOICE) {
            throw new IllegalArgumentException("the option " + name + " needs its choices; use Option.choice");
        }
        return new Option(kind, name, description, List.of(), List.of(), false, false);
    }

    /** An option that takes one of {@code choices}, in any letter case. The adapter gets it as spelled here. */
    public static Option choice(String name, String description, String... choices) {
        if (choices.length == 0) {
            throw new IllegalArgumentException("the option " + name + " has no choices");
        }
        return new Option(Kind.CHOICE, name, description, List.of(), List.of(choices), false, false);
    }

    /** This option with further spellings, dashes included, such as {@code -i}. */
    public Option withAliases(String... spellings) {
        return new Option(kind, name, description, List.of(spellings), choices, secret, implying);
    }

    /** This option with a value that Pintail hides in every message. */
    public Option asSecret() {
        return new Option(kind, name, description, aliases, choices, true, implying);
    }

    /** This option as one that chooses its adapter, whatever the target looks like. */
    public Option implyingAdapter() {
        return new Option(kind, name, description, aliases, choices, secret, true);
    }

    /** Whether giving this option chooses its adapter. */
    public boolean impliesAdapter() {
        return implying;
    }

    /** What the option takes. */
    public Kind kind() {
        return kind;
    }

    /** The long flag, without its dashes. */
    public String name() {
        return name;
    }

    /** The option's text in {@code --help}. */
    public String description() {
        return description;
    }

    /** Further spellings, dashes included. */
    public List<String> aliases() {
        return aliases;
    }

    /** The words that a choice takes. Empty for any other option. */
    public List<String> choices() {
        return choices;
    }

    /** Whether Pintail hides the value in every message. */
    public boolean isSecret() {
        return secret;
    }
}
