package dev.pintail.sql.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.sql.scope.Position;
import dev.pintail.sql.vocabulary.Match;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CompletionEngineTest {
    private static final CompletionEngine ENGINE = Fixtures.engine("shop", "duckdb");
    private static final List<String> DEBRIS = List.of(("(|)|[|]|'|\"|.|,|*|::|:|/|\\|;|--|/*| as | on | select | from "
                    + "| with | join | using | union | = | in |İ|🦆|$|\n")
            .split("\\|"));

    private static Completions complete(String marked) {
        return ENGINE.complete(marked.replace("^", ""), marked.indexOf('^'), true);
    }

    private static Candidate first(String marked) {
        return complete(marked).candidates().get(0);
    }

    private static List<String> queries() throws IOException {
        return CompletionCasesTest.cases().stream()
                .map(row -> row.get()[2].toString().replace("^", ""))
                .distinct()
                .toList();
    }

    private static void check(CompletionEngine engine, String text, int cursor) {
        Completions offers;
        try {
            offers = engine.complete(text, cursor, true);
        } catch (RuntimeException e) {
            throw new AssertionError(new StringBuilder(text).insert(cursor, '^').toString(), e);
        }
        assertThat(List.of(0, offers.start(), cursor, offers.end(), text.length()))
                .as(text)
                .isSorted();
        assertThat(offers.candidates())
                .as(text)
                .allMatch(offer -> !offer.insertText().isEmpty()
                        && offer.matched().stream()
                                .allMatch(at -> at >= 0 && at < offer.label().length()));
    }

    @Test
    void everyPrefixOfAQueryIsAnswered() throws IOException {
        for (String prefix : queries().stream()
                .flatMap(query -> IntStream.rangeClosed(0, query.length()).mapToObj(end -> query.substring(0, end)))
                .distinct()
                .toList()) {
            check(ENGINE, prefix, prefix.length());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "postgres", "sqlite"})
    void anyCursorInAMangledQueryIsAnswered(String dialect) throws IOException {
        CompletionEngine engine = Fixtures.engine("shop", dialect);
        List<String> queries = queries();
        Random random = new Random(dialect.hashCode());
        for (int round = 0; round < Integer.getInteger("pintail.fuzzRounds", 4_000); round++) {
            StringBuilder text = new StringBuilder(queries.get(random.nextInt(queries.size())));
            for (int edits = random.nextInt(5); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                switch (random.nextInt(3)) {
                    case 0 -> text.delete(at, at + random.nextInt(8));
                    case 1 -> text.insert(at, DEBRIS.get(random.nextInt(DEBRIS.size())));
                    default -> text.insert(at, " " + queries.get(random.nextInt(queries.size())));
                }
            }
            check(engine, text.toString(), random.nextInt(text.length() + 1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "postgres", "sqlite"})
    void anyCursorInASoupOfWordsIsAnswered(String dialect) throws IOException {
        CompletionEngine engine = Fixtures.engine("shop", dialect);
        List<String> words = queries().stream()
                .flatMap(query -> Stream.of(query.split("\\s+|\\b")))
                .toList();
        Random random = new Random(dialect.hashCode());
        for (int round = 0; round < Integer.getInteger("pintail.fuzzRounds", 1_000); round++) {
            StringBuilder text = new StringBuilder();
            while (random.nextInt(14) > 0) {
                int start = random.nextInt(words.size());
                words.subList(start, Math.min(words.size(), start + 1 + random.nextInt(4)))
                        .forEach(word -> text.append(word).append(random.nextInt(5) == 0 ? "" : " "));
            }
            check(engine, text.toString(), random.nextBoolean() ? text.length() : random.nextInt(text.length() + 1));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a.",
                "a, ",
                "case when ",
                "with a as (",
                "from (",
                "t join ",
                "select 1 union ",
                "[",
                "{a: ",
                "not ",
                "x::",
                "/*",
                "$a",
                "f("
            })
    void anythingRepeatedIsAnswered(String piece) {
        for (int times : List.of(60, 3_000, 100_000)) {
            String text = "select " + piece.repeat(times);
            check(ENGINE, text, text.length());
            check(ENGINE, text, "select ".length());
        }
    }

    @Test
    void nestingPastTheLimitFallsBackToPlainWords() {
        Function<Integer, String> nested = depth -> "select * from shipments where " + "(".repeat(depth) + "ca^";
        assertThat(first(nested.apply(Position.MAX_DEPTH)).label()).isEqualTo("carrier");
        assertThat(complete(nested.apply(Position.MAX_DEPTH)).candidates())
                .extracting(Candidate::label)
                .doesNotContain("category");
        for (int depth : List.of(Position.MAX_DEPTH + 1, 100_000)) {
            assertThat(complete(nested.apply(depth)).candidates())
                    .extracting(Candidate::label)
                    .contains("case", "cast", "carrier", "category");
        }
    }

    @Test
    void queriesThatMultiplyOrReferToThemselvesEnd() {
        String doubling = IntStream.range(1, 900)
                .mapToObj(n -> ", t%d as (select *, * from t%d, t%d b)".formatted(n, n - 1, n - 1))
                .collect(Collectors.joining("", "with t0 as (select * from note)", ""));
        assertThat(first(doubling + " select bo^ from t60").label()).endsWith("body");
        assertThat(first(doubling + " select cou^ from t899").label()).isEqualTo("count");
        assertThat(first("with recursive r as (select * from r) select cou^ from r")
                        .label())
                .isEqualTo("count");
        assertThat(first("select * from note" + " join orders using (id)".repeat(3_000) + " where bo^")
                        .label())
                .isEqualTo("body");
    }

    @Test
    void aColumnShowsItsTypeAndTableAndAFunctionItsSignature() {
        assertThat(first("select tot^ from orders o"))
                .isEqualTo(new Candidate(
                        "total",
                        "total",
                        Candidate.Kind.COLUMN,
                        "d",
                        "orders",
                        "orders.total  decimal(9,2)",
                        List.of(0, 1, 2)));
        assertThat(first("select regexp^").detail()).isEqualTo("regexp_replace(text, pattern, by)");
    }

    @Test
    void theMatchedLettersAreThoseOfTheLabel() {
        assertThat(first("from oi^").matched()).containsExactly(0, 6);
        assertThat(first("from inv^").matched()).containsExactly(8, 9, 10);
    }

    @ParameterizedTest
    @CsvSource({
        "orders,Orders,EXACT",
        "ord,orders,PREFIX",
        "oi,order_items,WORD_STARTS",
        "ili,InvoiceLineId,WORD_STARTS",
        "odr,orders,FUZZY",
        "date,shipdate,FUZZY",
        "rd,orders,",
        "io,order_items,"
    })
    void matchesHaveFourQualities(String typed, String name, Match.Quality quality) {
        assertThat(Optional.ofNullable(Match.of(typed, name)).map(Match::quality))
                .isEqualTo(Optional.ofNullable(quality));
    }
}
