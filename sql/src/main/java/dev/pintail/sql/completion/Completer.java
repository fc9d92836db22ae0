package dev.pintail.sql.completion;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.completion.CursorContext.Expected;
import dev.pintail.sql.completion.Vocabulary.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Ranks keywords, functions and catalog names for a cursor. Any thread may call. */
public final class Completer {
    private static final int MAX_CANDIDATES = 200;

    /** Words that nearly every query has, ahead of others that start with the same letters. */
    private static final List<String> EVERYDAY = List.of(("select from where group order by join on as and limit left"
                    + " insert update delete create with having distinct desc table into values set count sum avg min"
                    + " max coalesce round")
            .split(" "));

    private record Ranked(Word word, Match match, int tier, int everyday) {}

    private static final Comparator<Ranked> BEST_FIRST = Comparator.<Ranked, Match.Quality>comparing(
                    ranked -> ranked.match().quality())
            .thenComparingInt(Ranked::tier)
            .thenComparingInt(Ranked::everyday);

    private final Vocabulary vocabulary;

    public Completer(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /**
     * The offers for the word that ends at {@code cursor}. There are none in comments, strings and numbers.
     *
     * @param asked whether the user asked for the list; if not, it needs a typed letter or a dot
     */
    public Completions complete(String text, int cursor, boolean asked) {
        CursorContext context = CursorContext.at(text, cursor, vocabulary.dialect());
        if (context == null || (!asked && context.typed().isEmpty() && context.qualifier() == null)) {
            return Completions.none(cursor);
        }
        String qualifier = context.qualifier();
        Collection<Word> words = qualifier == null
                ? vocabulary.words()
                : vocabulary.members(context.relations().getOrDefault(qualifier, qualifier));
        Set<Word> inScope = new HashSet<>();
        context.relations().values().forEach(relation -> inScope.addAll(vocabulary.members(relation)));

        String typed = Vocabulary.fold(context.typed());
        List<Ranked> ranked = new ArrayList<>();
        for (Word word : words) {
            Match match = context.quoted() && !isCatalogName(word) ? null : Match.of(typed, word.folded());
            if (match != null) {
                int everyday = isCatalogName(word) ? -1 : EVERYDAY.indexOf(word.name());
                int tier = tier(word, context.expected(), inScope.contains(word), everyday >= 0);
                ranked.add(new Ranked(word, match, tier, everyday));
            }
        }
        ranked.sort(typed.isEmpty() ? BEST_FIRST : BEST_FIRST.thenComparing(Completer::shortestFirst));
        List<Candidate> candidates = ranked.stream()
                .limit(MAX_CANDIDATES)
                .map(offer -> candidate(offer, context))
                .toList();
        return new Completions(context.start(), context.end(), candidates);
    }

    private static int shortestFirst(Ranked left, Ranked right) {
        String a = left.word().folded();
        String b = right.word().folded();
        return a.length() == b.length() ? a.compareTo(b) : Integer.compare(a.length(), b.length());
    }

    private static boolean isCatalogName(Word word) {
        return switch (word.kind()) {
            case DATABASE, SCHEMA, RELATION, COLUMN -> true;
            case KEYWORD, FUNCTION, TYPE, PRAGMA, SETTING -> false;
        };
    }

    /** Lower comes first. */
    private int tier(Word word, Expected expected, boolean inScope, boolean everyday) {
        return switch (word.kind()) {
            case RELATION -> expected == Expected.RELATION ? 0 : 6;
            case DATABASE, SCHEMA -> expected == Expected.RELATION ? 1 : 7;
            case COLUMN -> expected == Expected.EXPRESSION ? (inScope ? 0 : 3) : 8;
            case FUNCTION -> everyday && expected == Expected.EXPRESSION ? 2 : 9;
            case KEYWORD -> everyday ? 4 : vocabulary.dialect().isReserved(word.name()) ? 5 : 8;
            case TYPE, PRAGMA -> 9;
            case SETTING -> 10;
        };
    }

    private Candidate candidate(Ranked offer, CursorContext context) {
        Word word = offer.word();
        Dialect dialect = vocabulary.dialect();
        String label = word.name();
        String insert;
        if (isCatalogName(word)) {
            insert = context.quoted() ? dialect.quote(label) : dialect.quoteIfNeeded(label);
        } else {
            String typed = context.typed();
            boolean shouted = !typed.equals(Vocabulary.fold(typed)) && typed.equals(typed.toUpperCase(Locale.ROOT));
            label = shouted ? label.toUpperCase(Locale.ROOT) : label;
            insert = label;
        }
        return new Candidate(
                label, insert, word.kind(), word.typeLabel(), offer.match().offsets());
    }
}
