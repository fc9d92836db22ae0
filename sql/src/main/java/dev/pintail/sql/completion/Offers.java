package dev.pintail.sql.completion;

import dev.pintail.sql.scope.Caret;
import dev.pintail.sql.vocabulary.Match;
import dev.pintail.sql.vocabulary.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Collects and ranks the offers for one stretch of text. */
final class Offers {
    /** The most that are returned, and that a search of many names need find. */
    static final int LIMIT = 100;

    /** How much a kind of offer is to be expected here. Best first. */
    enum Tier {
        FIRST,
        LIKELY,
        USUAL,
        POSSIBLE,
        RARE,
        /** Out of place as far as can be told: after all others, and only if it starts with the typed letters. */
        MISFIT
    }

    /** What a candidate says, made only for those that are returned. The label ends with the name that was matched. */
    record Text(String label, String insert, Candidate.Kind kind, String typeLabel, String origin, String detail) {}

    private record Offer(String name, Match match, Tier tier, int score, Supplier<Text> text) {}

    private static final Comparator<Offer> BEST_FIRST = Comparator.<Offer, Boolean>comparing(
                    offer -> offer.tier == Tier.MISFIT)
            .thenComparing(offer -> offer.match.quality())
            .thenComparing(Offer::tier)
            .thenComparingInt(offer -> -offer.score);

    private final List<Offer> offers = new ArrayList<>();
    private int start;
    private int end;
    private String typed;

    Offers(Caret caret) {
        start = caret.start();
        end = caret.end();
        typed = Names.fold(caret.typed());
    }

    /** Makes the offers replace another stretch than the word at the cursor. There must be none yet. */
    void replace(int from, int to, String letters) {
        start = from;
        end = to;
        typed = Names.fold(letters);
    }

    /** The letters to match, folded. */
    String typed() {
        return typed;
    }

    boolean isEmpty() {
        return offers.isEmpty();
    }

    /** Offers a name if the typed letters fit it. Within a tier the higher score wins, and then the earlier offer. */
    void add(String name, Tier tier, int score, Supplier<Text> text) {
        Match match = Match.of(typed, name);
        if (match != null) {
            add(name, match, tier, score, text);
        }
    }

    void add(String name, Match match, Tier tier, int score, Supplier<Text> text) {
        boolean close = !typed.isEmpty() && match.quality().compareTo(Match.Quality.PREFIX) <= 0;
        if (!name.isEmpty() && (tier != Tier.MISFIT || close)) {
            offers.add(new Offer(name, match, tier, score, text));
        }
    }

    /** The word counts as finished if the caller says so, or an offer matches it exactly. */
    Completions ranked(boolean likelyFinished) {
        offers.sort(BEST_FIRST);
        List<Candidate> candidates = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < offers.size() && candidates.size() < LIMIT; i++) {
            Offer offer = offers.get(i);
            Text text = offer.text.get();
            boolean repeats = offer.tier == Tier.MISFIT && seen.contains(text.insert);
            if (!repeats && seen.add(text.kind + " " + text.insert)) {
                seen.add(text.insert);
                List<Integer> matched = offer.match.offsets(text.label.length() - offer.name.length());
                candidates.add(new Candidate(
                        text.label, text.insert, text.kind, text.typeLabel, text.origin, text.detail, matched));
            }
        }
        boolean known = offers.stream().anyMatch(offer -> offer.match.quality() == Match.Quality.EXACT);
        return new Completions(start, end, candidates, known || likelyFinished);
    }
}
