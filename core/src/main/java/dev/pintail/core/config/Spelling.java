package dev.pintail.core.config;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
    private static final int LONGEST = 200;

    private Spelling() {}

    /** The name that is a slip or two away, or else one that begins with what was typed. Letter case is no slip. */
    public static Optional<String> nearest(String typed, Collection<String> names) {
        String lower = typed.toLowerCase(Locale.ROOT);
        int allowed = lower.length() <= 4 ? 1 : 2;
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String name : lower.length() > LONGEST ? List.<String>of() : names) {
            String other = name.toLowerCase(Locale.ROOT);
            int slips = slips(lower, other);
            if (slips < least && (slips <= allowed || (lower.length() > 3 && other.startsWith(lower)))) {
                best = name;
                least = slips;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The end of a message: {@code . Did you mean NAME?}, or {@code otherwise} if no name is near. */
    public static String suggest(String typed, Collection<String> names, String otherwise) {
        return nearest(typed, names).map(near -> ". Did you mean " + near + "?").orElse(otherwise);
    }

    /** A letter too many, too few or wrong is a slip, and so are two neighbours swapped. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
