package dev.pintail.sql.completion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.CatalogNode.Kind;
import dev.pintail.spi.Completion;
import dev.pintail.sql.Dialects;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompleterTest {
    private static final Completer COMPLETER = new Completer(new Vocabulary(
            Dialects.DUCKDB,
            Stream.of(
                            "farm",
                            "farm/main",
                            "farm/main/ponds",
                            "farm/main/ponds/width",
                            "farm/main/ponds/q3",
                            "farm/main/ducks",
                            "farm/main/ducks/wingspan",
                            "farm/main/ducks/pond_id",
                            "farm/main/ducks/Body Mass (g)",
                            "farm/main/ducks/order")
                    .map(path -> List.of(path.split("/")))
                    .map(path -> CatalogNode.of(List.of(Kind.values()).get(path.size() - 1), path, "", "", "?"))
                    .toList(),
            Stream.of("count", "cos", "upper")
                    .map(name -> Completion.of(Completion.Kind.FUNCTION, name))
                    .toList()));

    private static Completions complete(String marked, boolean asked) {
        return COMPLETER.complete(marked.replace("^", ""), marked.indexOf('^'), asked);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            se^                               => select
            SEL^                              => SELECT
            select * fr^                      => select * from
            select * from po^                 => select * from ponds
            select po^ from ducks             => select pond_id from ducks
            select wi^ from ducks             => select wingspan from ducks
            select wi^ from ponds             => select width from ponds
            select co^ from ponds             => select count from ponds
            select * from ducks w^            => select * from ducks where
            select d.wi^ from ponds, ducks d  => select d.wingspan from ponds, ducks d
            select p.^ from farm.ponds as p   => select p.width from farm.ponds as p
            from farm.main.d^                 => from farm.main.ducks
            from farm.d^                      => from farm.ducks
            select bod^ from ducks            => select "Body Mass (g)" from ducks
            select "Body M^" from ducks       => select "Body Mass (g)" from ducks
            select ducks.ord^                 => select ducks."order"
            select pi^ from ducks             => select pond_id from ducks
            from ponds; select wi^ from ducks => from ponds; select wingspan from ducks
            """)
    void offersTheBestFirst(String marked, String expected) {
        Completions offers = complete(marked, false);
        assertThat(new StringBuilder(marked.replace("^", ""))
                        .replace(
                                offers.start(),
                                offers.end(),
                                offers.candidates().get(0).insertText()))
                .hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"select 3^", "select 1.^", "select 'po^", "-- po^", "/* po^ */", "select :po^", "select \"q3\"^"
            })
    void offersNothingInsideValuesAndComments(String marked) {
        assertThat(complete(marked, true).candidates()).isEmpty();
    }

    @Test
    void opensOnAnEmptyWordOnlyWhenAsked() {
        assertThat(complete("select * from ^", false).candidates()).isEmpty();
        assertThat(complete("select * from ^", true).candidates().get(0).label())
                .isEqualTo("ponds");
    }

    @Test
    void anyCursorInAMangledQueryGivesARangeAroundIt() {
        Random random = new Random(2);
        String query =
                "with x as (select \"Body Mass (g)\", d.* from farm.main.ducks d, ponds p) update x set a = 'b'; from";
        for (int round = 0; round < 3_000; round++) {
            int cut = random.nextInt(query.length());
            String text = query.substring(0, cut) + query.substring(cut + random.nextInt(query.length() - cut + 1));
            int cursor = random.nextInt(text.length() + 1);
            Completions offers = COMPLETER.complete(text, cursor, true);
            assertThat(cursor).as(text).isBetween(offers.start(), offers.end());
        }
    }
}
