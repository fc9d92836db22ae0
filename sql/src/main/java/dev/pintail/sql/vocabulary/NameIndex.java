package dev.pintail.sql.vocabulary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Finds the names that typed letters fit among very many. Bit sets of their letters rule out most without reading them. */
public final class NameIndex<T> {
    /** How many of the shortest names are tried for a looser match when some name starts with the typed letters. */
    private static final int TRIES_BESIDE_PREFIXES = 20_000;

    private final List<T> inOrder;
    private final List<T> items;
    private final String[] folded;
    private final long[] heads;
    private final long[] letters;
    private final long[] initials;
    private final long[] starts;

    NameIndex(Collection<T> unsorted, Function<T, String> nameOf) {
        inOrder = List.copyOf(unsorted);
        items = new ArrayList<>(unsorted);
        items.sort(Comparator.comparingInt(item -> nameOf.apply(item).length()));
        folded = new String[items.size()];
        heads = new long[folded.length];
        letters = new long[folded.length];
        initials = new long[folded.length];
        starts = new long[folded.length];
        for (int i = 0; i < folded.length; i++) {
            String name = nameOf.apply(items.get(i));
            // A copy lies next to its neighbours in memory, which makes a scan several times faster.
            folded[i] = String.valueOf(Names.fold(name).toCharArray());
            heads[i] = head(folded[i]);
            letters[i] = lettersOf(folded[i]);
            starts[i] = Match.wordStarts(name);
            for (long rest = starts[i]; rest != 0; rest &= rest - 1) {
                initials[i] |= bit(folded[i].charAt(Long.numberOfTrailingZeros(rest)));
            }
        }
    }

    /** The low bytes of the first eight characters. */
    private static long head(String text) {
        long head = 0;
        for (int i = 0; i < Math.min(Long.BYTES, text.length()); i++) {
            head |= (text.charAt(i) & 0xFFL) << (Byte.SIZE * i);
        }
        return head;
    }

    private static long bit(char c) {
        return 1L << (c >= 'a' && c <= 'z' ? c - 'a' : 26 + c % 38);
    }

    private static long lettersOf(String text) {
        long bits = 0;
        for (int i = 0; i < text.length(); i++) {
            bits |= bit(text.charAt(i));
        }
        return bits;
    }

    /** Gives the shortest {@code limit} names that start with {@code typed}, and makes up the number with looser ones. With nothing typed, gives the first in their own order. */
    public void search(String typed, int limit, BiConsumer<T, Match> found) {
        if (typed.isEmpty()) {
            inOrder.stream().limit(limit).forEach(item -> found.accept(item, new Match(Match.Quality.PREFIX, 0)));
            return;
        }
        long head = head(typed);
        long mask = typed.length() >= Long.BYTES ? -1L : (1L << (Byte.SIZE * typed.length())) - 1;
        int wanted = limit;
        for (int i = 0; i < heads.length && wanted > 0; i++) {
            if ((heads[i] & mask) == head && folded[i].startsWith(typed)) {
                found.accept(items.get(i), Objects.requireNonNull(Match.of(typed, folded[i], 0)));
                wanted--;
            }
        }
        if (typed.length() > 1) {
            searchLoosely(typed, wanted, wanted < limit ? TRIES_BESIDE_PREFIXES : folded.length, found);
        }
    }

    private void searchLoosely(String typed, int limit, int names, BiConsumer<T, Match> found) {
        long needed = lettersOf(typed);
        long initial = bit(typed.charAt(0));
        int close = 0;
        int fuzzy = 0;
        for (int i = 0; i < Math.min(names, letters.length) && close < limit; i++) {
            if ((letters[i] & needed) != needed
                    || ((initials[i] & initial) == 0 && (fuzzy >= limit || typed.length() == 2))) {
                continue;
            }
            Match match = Match.of(typed, folded[i], starts[i]);
            if (match != null && match.quality() == Match.Quality.WORD_STARTS) {
                found.accept(items.get(i), match);
                close++;
            } else if (match != null && match.quality() == Match.Quality.FUZZY && fuzzy < limit) {
                found.accept(items.get(i), match);
                fuzzy++;
            }
        }
    }
}
