package dev.pintail.sql.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A piece of a statement: a dotted name, a literal, a symbol, or brackets with the terms between them.
 *
 * @param names a name's parts as the database would read them; the qualifier of a star or the cursor; a string's value
 * @param word an unquoted name of one part in lower case, a symbol, or a group's opening bracket; otherwise empty
 */
public record Term(
        Kind kind, List<String> names, String word, int start, int end, List<Term> children, boolean holdsCursor) {
    /** What a term is made of. */
    public enum Kind {
        /** Keywords too. */
        NAME,
        /** The word being typed. */
        CURSOR,
        /** All columns, or a multiplication. */
        STAR,
        STRING,
        NUMBER,
        PARAMETER,
        SYMBOL,
        GROUP,
        /** What lies beyond either end of a list of terms. */
        NOTHING
    }

    public static final Term NOTHING = leaf(Kind.NOTHING, List.of(), "", 0, 0);

    private static final Set<String> QUERY_STARTS =
            wordSet("select with from values insert update delete pivot unpivot describe summarize");
    private static final Set<String> BEFORE_VALUE =
            wordSet("all and any as between by case distinct else escape exists for"
                    + " from glob ilike in is like not on or regexp select some then to when where");

    static Term leaf(Kind kind, List<String> names, String word, int start, int end) {
        return new Term(kind, names, word, start, end, List.of(), kind == Kind.CURSOR);
    }

    /** The words of a text that separates them by spaces. */
    public static Set<String> wordSet(String words) {
        return Set.of(words.split(" "));
    }

    public boolean is(String text) {
        return word.equals(text);
    }

    public boolean isAny(Set<String> words) {
        return words.contains(word);
    }

    public boolean isName() {
        return kind == Kind.NAME;
    }

    public boolean isNothing() {
        return kind == Kind.NOTHING;
    }

    /** The last of the names, or empty. */
    public String name() {
        return names.isEmpty() ? "" : names.get(names.size() - 1);
    }

    /** The first term inside a group. */
    public Term first() {
        return children.isEmpty() ? NOTHING : children.get(0);
    }

    /** Whether these are parentheses around a query. */
    public boolean isQuery() {
        return is("(") && (first().isAny(QUERY_STARTS) || (first().isQuery() && !continuesAsValue()));
    }

    private boolean continuesAsValue() {
        return children.size() > 1 && !children.get(1).isAny(BlockParser.AFTER_QUERY);
    }

    /** Whether an operator or a keyword comes next, and not a value. A star alone does not tell. */
    public boolean endsValue() {
        return switch (kind) {
            case NAME -> !isAny(BEFORE_VALUE);
            case CURSOR, STRING, NUMBER, PARAMETER, GROUP -> true;
            case STAR, SYMBOL, NOTHING -> false;
        };
    }

    /** The terms between the commas of a list. */
    public static List<List<Term>> items(List<Term> terms) {
        List<List<Term>> items = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= terms.size(); i++) {
            if (i == terms.size() || terms.get(i).is(",")) {
                if (i > start) {
                    items.add(terms.subList(start, i));
                }
                start = i + 1;
            }
        }
        return items;
    }

    /** The name that starts each item of this group. */
    public List<String> listedNames() {
        return items(children).stream()
                .map(item -> item.get(0))
                .filter(Term::isName)
                .map(Term::name)
                .toList();
    }
}
