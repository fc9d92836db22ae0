package dev.pintail.sql.completion;

import dev.pintail.spi.Completion.Kind;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.completion.Offers.Text;
import dev.pintail.sql.completion.Offers.Tier;
import dev.pintail.sql.scope.Term;
import dev.pintail.sql.vocabulary.Match;
import dev.pintail.sql.vocabulary.Names;
import dev.pintail.sql.vocabulary.Word;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of the language: keywords, functions, types, pragmas and settings. */
final class Words {
    /** Each ahead of the others of its kind that start with the same letters. */
    private static final List<String> EVERYDAY =
            List.of(("count sum avg min max coalesce round cast lower upper row_number"
                            + " date_trunc strftime length substring integer varchar text date timestamp bigint boolean double"
                            + " decimal numeric table_info search_path")
                    .split(" "));
    /** Keywords of the standard that an adapter may not list, because they are not worth highlighting. */
    private static final Set<String> UNLISTED =
            Term.wordSet("current_date current_timestamp year month day hour minute second");

    private static final Pattern GIVES_ROWS = Pattern.compile("(?i).*-> (table|setof).*");

    private Words() {}

    static boolean offer(Site site, Offers offers) {
        List<String> phrases = Phrases.at(site);
        for (int i = 0; i < phrases.size(); i++) {
            String phrase = phrases.get(i);
            Match match = Match.of(offers.typed(), phrase);
            if (match != null && match.quality() != Match.Quality.FUZZY && isKnown(site, phrase)) {
                String cased = site.inTypedCase(phrase);
                offers.add(phrase, match, Tier.USUAL, -i, () -> text(Kind.KEYWORD, cased, cased, ""));
            }
        }
        switch (site.expected) {
            case VALUE, FUNCTION -> search(site, offers, Kind.FUNCTION, Tier.RARE);
            case RELATION -> search(site, offers, Kind.FUNCTION, Tier.MISFIT);
            case TYPE -> search(site, offers, Kind.TYPE, Tier.LIKELY);
            case SETTING -> search(site, offers, Kind.SETTING, Tier.LIKELY);
            case PRAGMA -> {
                search(site, offers, Kind.PRAGMA, Tier.LIKELY);
                search(site, offers, Kind.SETTING, Tier.USUAL);
            }
            case ANYTHING -> {
                search(site, offers, Kind.KEYWORD, Tier.USUAL);
                Stream.of(Kind.FUNCTION, Kind.TYPE, Kind.PRAGMA, Kind.SETTING)
                        .forEach(kind -> search(site, offers, kind, Tier.RARE));
            }
            default -> {}
        }
        if (site.expected != Expected.NEW_NAME) {
            search(site, offers, Kind.KEYWORD, Tier.MISFIT);
        }
        if (site.expected == Expected.STATEMENT) {
            search(site, offers, Kind.FUNCTION, Tier.MISFIT);
        }
        return true;
    }

    private static boolean isKnown(Site site, String phrase) {
        return Stream.of(phrase.split(" "))
                .allMatch(word -> UNLISTED.contains(word) || site.vocabulary.word(Kind.KEYWORD, word) != null);
    }

    static void search(Site site, Offers offers, Kind kind, Tier usual) {
        BiConsumer<Word, Match> add = (word, match) -> {
            int everyday = kind == Kind.KEYWORD ? -1 : EVERYDAY.indexOf(Names.fold(word.name()));
            Tier tier = usual;
            if (site.expected == Expected.RELATION && kind == Kind.FUNCTION) {
                tier = GIVES_ROWS.matcher(word.detail()).matches() ? Tier.RARE : usual;
            } else if (everyday >= 0 && usual == Tier.RARE) {
                tier = Tier.USUAL;
            }
            boolean reserved = kind == Kind.KEYWORD && site.dialect.isReserved(word.name());
            int score = everyday >= 0 ? EVERYDAY.size() - everyday : reserved ? 1 : 0;
            offers.add(word.name(), match, tier, score, () -> text(site, word));
        };
        site.vocabulary.words(kind).search(offers.typed(), Offers.LIMIT, add);
        for (String name : offers.typed().length() < 2 && kind != Kind.KEYWORD ? EVERYDAY : List.<String>of()) {
            Word word = site.vocabulary.word(kind, name);
            Match match = Match.of(offers.typed(), name);
            if (word != null && match != null) {
                add.accept(word, match);
            }
        }
    }

    /** A function or a type that a user has named may need quotes; the case of a setting does not matter. */
    private static Text text(Site site, Word word) {
        String name = word.name();
        boolean named = word.kind() == Kind.FUNCTION || word.kind() == Kind.TYPE;
        boolean quoted = named
                && !site.dialect.isKeyword(name)
                && !site.dialect.quoteIfNeeded(name).equals(name)
                && !site.dialect.has(Dialect.Feature.FOLDS_TO_UPPER_CASE)
                && !(word.kind() == Kind.TYPE && name.contains(" "));
        String cased = quoted || word.kind() == Kind.SETTING ? name : site.inTypedCase(name);
        int more = word.kind() == Kind.FUNCTION ? word.details().size() - 1 : 0;
        return text(
                word.kind(),
                cased,
                quoted ? site.dialect.quote(name) : cased,
                word.detail() + (more > 0 ? "  +" + more : ""));
    }

    static Text text(Kind kind, String label, String insert, String detail) {
        String typeLabel = switch (kind) {
            case KEYWORD -> "kw";
            case FUNCTION -> "fn";
            case TYPE -> "type";
            case PRAGMA -> "pragma";
            case SETTING -> "set";
            case VALUE -> "val";
        };
        return new Text(label, insert, Candidate.Kind.valueOf(kind.name()), typeLabel, "", detail);
    }
}
