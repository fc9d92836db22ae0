package dev.pintail.sql.vocabulary;

import dev.pintail.spi.Completion;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.scope.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * A word of the language.
 *
 * @param details a function's signatures, shortest first, or what else the adapter says about the word
 */
public record Word(Completion.Kind kind, String name, List<String> details) {
    private static final String STANDARD_TYPES =
            "bigint boolean char date decimal float int integer numeric real smallint" + " time timestamp varchar";
    /** Databases list these as functions only if their parsers do not treat them apart. */
    private static final List<String> STANDARD_FUNCTIONS = List.of(
            "abs(x)",
            "avg(x)",
            "cast(x as type)",
            "coalesce(x, ...)",
            "count(x)",
            "dense_rank()",
            "first_value(x)",
            "lag(x, offset, default)",
            "last_value(x)",
            "lead(x, offset, default)",
            "lower(text)",
            "max(x)",
            "min(x)",
            "ntile(buckets)",
            "nullif(x, y)",
            "rank()",
            "round(x, digits)",
            "row_number()",
            "substring(text, start, length)",
            "sum(x)",
            "trim(text)",
            "upper(text)");

    /** The standard's words, the dialect's and the database's, each once for a kind. */
    static Map<Completion.Kind, Map<String, Word>> gather(Dialect dialect, List<Completion> own) {
        Map<Completion.Kind, Map<String, Word>> words = new EnumMap<>(Completion.Kind.class);
        for (Completion.Kind kind : Completion.Kind.values()) {
            words.put(kind, new TreeMap<>());
        }
        Consumer<Completion> add = completion -> {
            Completion.Kind kind = completion.kind();
            String folded = Names.fold(completion.name());
            Word word = Objects.requireNonNull(words.get(kind))
                    .computeIfAbsent(folded, key -> new Word(kind, spelling(completion, dialect), new ArrayList<>()));
            completion.detail().ifPresent(word.details::add);
        };
        own.forEach(add);
        dialect.keywords().forEach(keyword -> add.accept(Completion.of(Completion.Kind.KEYWORD, keyword)));
        Term.wordSet(STANDARD_TYPES).forEach(type -> add.accept(Completion.of(Completion.Kind.TYPE, type)));
        Map<String, Word> functions = Objects.requireNonNull(words.get(Completion.Kind.FUNCTION));
        functions.values().forEach(word -> word.details.sort(Comparator.comparingInt(String::length)));
        for (String signature : STANDARD_FUNCTIONS) {
            String name = signature.substring(0, signature.indexOf('('));
            Word listed =
                    functions.computeIfAbsent(name, key -> new Word(Completion.Kind.FUNCTION, name, new ArrayList<>()));
            if (listed.details.size() != 1) {
                listed.details.add(0, signature);
            }
        }
        return words;
    }

    /** A word that is listed in capitals only by convention is kept in lower case, to take the case being typed. */
    private static String spelling(Completion word, Dialect dialect) {
        String name = word.name();
        boolean capitals =
                name.equals(name.toUpperCase(Locale.ROOT)) && !dialect.has(Dialect.Feature.FOLDS_TO_LOWER_CASE);
        return word.kind() == Completion.Kind.KEYWORD || capitals ? Names.fold(name) : name;
    }

    /** The first of the details, or empty. */
    public String detail() {
        return details.isEmpty() ? "" : details.get(0);
    }
}
