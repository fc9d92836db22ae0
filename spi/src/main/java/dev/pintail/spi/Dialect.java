package dev.pintail.spi;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A database's SQL as data: what its text looks like and which words it knows. Immutable. */
public final class Dialect {
    /** A departure from standard SQL. */
    public enum Feature {
        /** {@code $tag$ ... $tag$} is a string. */
        DOLLAR_QUOTES,
        /** A backslash escapes the next character in {@code E'...'}. */
        ESCAPE_STRINGS,
        /** A backslash escapes the next character in every string. */
        BACKSLASH_ESCAPES,
        /** {@code #} starts a comment that runs to the end of the line. */
        HASH_COMMENTS,
        /** Block comments nest. */
        NESTED_COMMENTS,
        /** {@code `name`} is an identifier. */
        BACKTICK_IDENTIFIERS,
        /** Names are written {@code `name`}, because double quotes make a string. */
        QUOTES_WITH_BACKTICKS,
        /** {@code [name]} is an identifier. */
        BRACKET_IDENTIFIERS,
        /** A trigger holds whole statements between {@code BEGIN} and {@code END}. */
        TRIGGER_BODIES,
        /** A routine's {@code BEGIN ATOMIC ... END} and a rule's parentheses hold whole statements. */
        ATOMIC_BODIES,
        /** Unquoted names turn into lower case, so any other name needs quotes. */
        FOLDS_TO_LOWER_CASE,
        /** Unquoted names turn into upper case, so any other name needs quotes. */
        FOLDS_TO_UPPER_CASE,
        /** Placeholders are {@code $1}, {@code $2} and so on, not {@code ?}. */
        NUMBERED_PLACEHOLDERS,
        /** A string in the place of a relation names a file. */
        QUERIES_FILES
    }

    private static final String STANDARD_RESERVED = "all and as asc between by case cast check column constraint create"
            + " cross default delete desc distinct drop else end except exists false fetch for foreign from full group"
            + " having in inner insert intersect into is join left like limit natural not null offset on or order outer"
            + " primary references right select set table then true union unique update using values when where with";
    private static final String STANDARD_OTHER = "add alter begin bigint blob boolean cascade char commit current date"
            + " decimal double escape explain filter first float following if index int integer interval key last"
            + " merge nulls numeric over partition preceding range real recursive rename replace returning rollback row"
            + " rows schema smallint temporary text time timestamp to transaction trigger truncate unbounded varchar"
            + " view window";

    private final Set<Feature> features;
    private final Set<String> reserved;
    private final Set<String> keywords;

    private Dialect(Set<Feature> features, Set<String> reserved, Set<String> keywords) {
        this.features = features;
        this.reserved = reserved;
        this.keywords = keywords;
    }

    /** Standard SQL, from which every other dialect is made. */
    public static Dialect standard() {
        return new Dialect(EnumSet.noneOf(Feature.class), Set.of(), Set.of())
                .withReservedWords(List.of(STANDARD_RESERVED.split(" ")))
                .withKeywords(List.of(STANDARD_OTHER.split(" ")));
    }

    /** This dialect with more features. */
    public Dialect with(Feature... more) {
        Set<Feature> all = EnumSet.copyOf(features);
        all.addAll(List.of(more));
        return new Dialect(all, reserved, keywords);
    }

    /** This dialect with more keywords that need quotes to serve as names. */
    public Dialect withReservedWords(Collection<String> words) {
        return new Dialect(features, union(reserved, words), union(keywords, words));
    }

    /** This dialect with more words to highlight and complete. */
    public Dialect withKeywords(Collection<String> words) {
        return new Dialect(features, reserved, union(keywords, words));
    }

    private static Set<String> union(Set<String> known, Collection<String> words) {
        Set<String> all = new HashSet<>(known);
        for (String word : words) {
            all.add(word.toLowerCase(Locale.ROOT));
        }
        return Set.copyOf(all);
    }

    /** Whether this dialect departs from the standard in that way. */
    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** Every keyword, reserved or not, in lower case. */
    public Set<String> keywords() {
        return keywords;
    }

    /** Whether the word, in any letter case, is a keyword, reserved or not. */
    public boolean isKeyword(String word) {
        return keywords.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Whether the word, in any letter case, needs quotes to serve as a name. */
    public boolean isReserved(String word) {
        return reserved.contains(word.toLowerCase(Locale.ROOT));
    }

    /** The placeholder for parameter {@code number}, counted from 1. */
    public String placeholder(int number) {
        return has(Feature.NUMBERED_PLACEHOLDERS) ? "$" + number : "?";
    }

    /** The name as a quoted identifier. */
    public String quote(String name) {
        String mark = has(Feature.QUOTES_WITH_BACKTICKS) ? "`" : "\"";
        return mark + name.replace(mark, mark + mark) + mark;
    }

    /** The name as an identifier, quoted only if it would otherwise mean something else. */
    public String quoteIfNeeded(String name) {
        boolean plain = !name.isEmpty() && !isReserved(name);
        for (int i = 0; plain && i < name.length(); i++) {
            char c = name.charAt(i);
            plain = (c >= 'a' && c <= 'z' && !has(Feature.FOLDS_TO_UPPER_CASE))
                    || c == '_'
                    || (c >= 'A' && c <= 'Z' && !has(Feature.FOLDS_TO_LOWER_CASE))
                    || (c >= '0' && c <= '9' && i > 0);
        }
        return plain ? name : quote(name);
    }
}
