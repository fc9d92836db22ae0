package dev.pintail.sql.vocabulary;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well typed letters fit a name.
 *
 * @param letters a bit for each of the name's first 64 offsets at which a typed letter stands
 */
public record Match(Quality quality, long letters) {
    /** Best first. */
    public enum Quality {
        EXACT,
        PREFIX,
        /** Each letter starts a word of the name or follows the letter before it: {@code oi} for order_items. */
        WORD_STARTS,
        /** The same with up to two letters skipped at a time, or three letters or more from inside a word. */
        FUZZY
    }

    private static final int FUZZY_STEP = 3;
    private static final int MIN_INFIX = 3;

    /** Null if they do not fit. {@code typed} is {@linkplain Names#fold folded}. */
    public static @Nullable Match of(String typed, String name) {
        return of(typed, Names.fold(name), wordStarts(name));
    }

    static long wordStarts(String name) {
        long starts = 0;
        for (int i = 0; i < Math.min(Long.SIZE, name.length()); i++) {
            starts |= Names.startsWord(name, i) ? 1L << i : 0;
        }
        return starts;
    }

    static @Nullable Match of(String typed, String folded, long starts) {
        int length = typed.length();
        if (folded.startsWith(typed)) {
            return new Match(folded.length() == length ? Quality.EXACT : Quality.PREFIX, lowBits(length));
        }
        if (length < 2 || length > Math.min(Long.SIZE, folded.length())) {
            return null;
        }
        long loose = follow(typed, folded, starts, FUZZY_STEP);
        long close = loose == 0 ? 0 : follow(typed, folded, starts, 1);
        if (close != 0) {
            return new Match(Quality.WORD_STARTS, close);
        }
        int infix = length < MIN_INFIX ? -1 : folded.indexOf(typed);
        if (infix >= 0) {
            return new Match(Quality.FUZZY, infix < Long.SIZE ? lowBits(length) << infix : 0);
        }
        return loose == 0 ? null : new Match(Quality.FUZZY, loose);
    }

    private static long lowBits(int count) {
        return count >= Long.SIZE ? -1L : (1L << count) - 1;
    }

    /** The letters' offsets if each can start a word or lie within {@code step} of the one before, and else 0. */
    private static long follow(String typed, String folded, long starts, int step) {
        long[] possible = new long[typed.length()];
        long allowed = starts;
        for (int i = 0; i < possible.length; i++) {
            long here = 0;
            for (long rest = allowed & lowBits(folded.length()); rest != 0; rest &= rest - 1) {
                here |= folded.charAt(Long.numberOfTrailingZeros(rest)) == typed.charAt(i) ? rest & -rest : 0;
            }
            if (here == 0) {
                return 0;
            }
            possible[i] = here;
            allowed = starts & -(Long.lowestOneBit(here) << 1);
            for (int skip = 1; skip <= step; skip++) {
                allowed |= here << skip;
            }
        }
        long letter = Long.lowestOneBit(possible[possible.length - 1]);
        long letters = letter;
        for (int i = possible.length - 2; i >= 0; i--) {
            letter = Long.highestOneBit(possible[i] & (letter - 1));
            letters |= letter;
        }
        return letters;
    }

    /** The offsets of the typed letters in a text where the name starts at {@code shift}. */
    public List<Integer> offsets(int shift) {
        List<Integer> offsets = new ArrayList<>();
        for (long rest = letters; rest != 0; rest &= rest - 1) {
            offsets.add(shift + Long.numberOfTrailingZeros(rest));
        }
        return offsets;
    }
}
