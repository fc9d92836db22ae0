package dev.pintail.sql.vocabulary;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares names without regard to case. */
public final class Names {
    private Names() {}

    /** Lower case that keeps every offset. */
    public static String fold(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.length() == name.length()) {
            return lower;
        }
        StringBuilder folded = new StringBuilder();
        name.chars().forEach(c -> folded.append(Character.toLowerCase((char) c)));
        return folded.toString();
    }

    /** The item called exactly {@code name}, or else the first that is called so in another case. */
    public static <T> @Nullable T find(List<T> items, Function<T, String> nameOf, String name) {
        T near = null;
        for (T item : items) {
            String other = nameOf.apply(item);
            if (other.equals(name)) {
                return item;
            }
            near = near == null && other.equalsIgnoreCase(name) ? item : near;
        }
        return near;
    }

    /** Whether a word starts at this offset: after a separator, or at a change to upper case or to digits. */
    static boolean startsWord(String name, int offset) {
        if (offset == 0) {
            return true;
        }
        char before = name.charAt(offset - 1);
        char c = name.charAt(offset);
        return !Character.isLetterOrDigit(before)
                || !Character.isLetterOrDigit(c)
                || (Character.isUpperCase(c) && !Character.isUpperCase(before))
                || Character.isDigit(c) != Character.isDigit(before);
    }
}
