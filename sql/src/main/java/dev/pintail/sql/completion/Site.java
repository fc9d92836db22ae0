package dev.pintail.sql.completion;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.scope.Caret;
import dev.pintail.sql.scope.Caret.Quotes;
import dev.pintail.sql.scope.Position;
import dev.pintail.sql.scope.Source;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.vocabulary.Lookups;
import dev.pintail.sql.vocabulary.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Everything that is known about one cursor, and how names and keywords are spelled there. */
final class Site {
    final Caret caret;
    final Vocabulary vocabulary;
    final Dialect dialect;
    final Lookups lookups;
    final boolean asked;
    final Position position;
    /** The cursor's own place. */
    final Spot spot;

    final Expected expected;
    final Resolver resolver;

    Site(Caret caret, Vocabulary vocabulary, Lookups lookups, boolean asked) {
        this.caret = caret;
        this.vocabulary = vocabulary;
        this.dialect = vocabulary.dialect();
        this.lookups = lookups;
        this.asked = asked;
        Position found = Position.of(caret, dialect);
        position = found == null ? Position.alone(caret) : found;
        spot = position.spot();
        expected = found == null ? Expected.ANYTHING : Expected.at(position);
        resolver = new Resolver(vocabulary, lookups);
    }

    /** The names before the dot that precedes the cursor. */
    List<String> qualifier() {
        return spot.term().names();
    }

    boolean inString() {
        return caret.quotes() == Quotes.STRING;
    }

    boolean inQuotedName() {
        return caret.quotes() == Quotes.NAME;
    }

    /** Whether nothing was typed, and nothing asked for. */
    boolean isIdle() {
        return !asked && caret.start() == caret.cursor() && !spot.at(-1).is("::");
    }

    /** A single letter is nearly always an alias, and a word that the statement has elsewhere is meant as it is. */
    boolean looksFinished(String typed) {
        boolean member = caret.cursor() > 0 && ".:".indexOf(caret.text().charAt(caret.cursor() - 1)) >= 0;
        if (typed.length() <= 1) {
            return !asked && !member;
        }
        return Stream.concat(caret.before().stream(), caret.after().stream())
                .anyMatch(token -> token.isWord(caret.text(), typed));
    }

    /** The name as it must be written, and in quotes if the user has opened them. */
    String spell(String name) {
        return inQuotedName() ? dialect.quote(name) : dialect.quoteIfNeeded(name);
    }

    /** The name of a column behind that of its source. */
    String spell(Source source, String column) {
        return source.name().isEmpty() ? spell(column) : source.written() + "." + spell(column);
    }

    /** A word of the language in the case being typed, or else in that of the statement's first word. */
    String inTypedCase(String word) {
        String model = caret.typed();
        if (model.isEmpty() && !caret.before().isEmpty()) {
            model = caret.before().get(0).text(caret.text());
        }
        if (model.isEmpty() || word.isEmpty() || !Character.isUpperCase(model.charAt(0))) {
            return word;
        }
        String upper = word.toUpperCase(Locale.ROOT);
        if (upper.length() != word.length()) {
            return word;
        }
        return model.equals(model.toUpperCase(Locale.ROOT)) ? upper : upper.charAt(0) + word.substring(1);
    }
}
