package dev.pintail.ide.dialog;

import dev.pintail.sql.vocabulary.Match;
import dev.pintail.sql.vocabulary.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the items that typed words fit, best first. */
final class Ranking {
    /** {@code letters} are the offsets of the typed letters in the label. */
    record Found<T>(Item<T> item, int cost, List<Integer> letters) {}

    private static final int ELSEWHERE = Match.Quality.values().length;

    private Ranking() {}

    /** Every word must fit. With {@code inOrder} a word must stand as typed, and the items keep their order. */
    static <T> List<Found<T>> find(List<Item<T>> items, String typed, boolean inOrder) {
        List<String> words =
                typed.isBlank() ? List.of() : List.of(Names.fold(typed.strip()).split("\\s+", -1));
        List<Found<T>> found = new ArrayList<>();
        for (Item<T> item : items) {
            Found<T> fit = fit(item, words, !inOrder);
            if (fit != null) {
                found.add(fit);
            }
        }
        if (!inOrder && !words.isEmpty()) {
            found.sort(Comparator.<Found<T>>comparingInt(Found::cost)
                    .thenComparingInt(one -> one.item().label().length()));
        }
        return found;
    }

    private static <T> @Nullable Found<T> fit(Item<T> item, List<String> words, boolean fuzzy) {
        int cost = 0;
        List<Integer> letters = new ArrayList<>();
        for (String word : words) {
            Match match = fuzzy ? Match.of(word, item.label()) : null;
            int at = match == null ? Names.fold(item.label()).indexOf(word) : -1;
            if (match != null) {
                cost += switch (match.quality()) {
                    case EXACT -> 0;
                    case PREFIX -> 1;
                    case WORD_STARTS -> 2;
                    case FUZZY -> 3;
                };
                letters.addAll(match.offsets(0));
            } else if (at >= 0 || Names.fold(item.searched()).contains(word)) {
                cost += ELSEWHERE;
                for (int i = 0; at >= 0 && i < word.length(); i++) {
                    letters.add(at + i);
                }
            } else {
                return null;
            }
        }
        return new Found<>(item, cost, letters);
    }
}
