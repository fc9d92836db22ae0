package dev.pintail.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.Dialect;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexerTest {
    private static final String[] PIECES = {
        "'",
        "\"",
        "`",
        "[",
        "]",
        "$",
        "$$",
        "$a$",
        "e",
        "E'",
        "\\",
        "--",
        "/*",
        "*/",
        "\n",
        "\r",
        " ",
        ";",
        ":",
        "::",
        "1",
        ".",
        "0x",
        "_",
        "?",
        "a",
        "日",
        "🦆",
        "\0",
        "create trigger",
        " begin ",
        " end",
        "(",
        ")"
    };

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            1 1.5 .5 1. 1e-3 1_000 0xFF => NUMBER NUMBER NUMBER NUMBER NUMBER NUMBER NUMBER
            1e x1                       => NUMBER WORD WORD
            a.b żółć "x y"              => WORD SYMBOL WORD WORD QUOTED_NAME
            :a ? $1 $b                  => PARAMETER PARAMETER PARAMETER PARAMETER
            a::int                      => WORD SYMBOL WORD
            l[1:n]                      => WORD SYMBOL NUMBER SYMBOL WORD SYMBOL
            {'k':v}                     => SYMBOL STRING SYMBOL WORD SYMBOL
            a - -1 -- b                 => WORD SYMBOL SYMBOL NUMBER COMMENT
            """)
    void namesEachToken(String sql, String kinds) {
        assertThat(Lexer.tokens(sql, Dialects.DUCKDB).stream()
                        .filter(token -> token.kind() != Token.Kind.WHITESPACE)
                        .map(token -> token.kind().name())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(kinds);
    }

    @Test
    void tokensCoverAnyTextAndSplittingLosesNoCode() {
        Random random = new Random(1);
        for (int round = 0; round < Integer.getInteger("pintail.fuzzRounds", 20_000); round++) {
            StringBuilder built = new StringBuilder();
            for (int i = random.nextInt(14); i > 0; i--) {
                built.append(PIECES[random.nextInt(PIECES.length)]);
            }
            String text = built.toString();
            Dialect dialect = Dialects.ALL.get(round % Dialects.ALL.size());
            var statements = Splitter.split(text, dialect);
            int position = 0;
            for (Token token : Lexer.tokens(text, dialect)) {
                assertThat(token.start()).as(text).isEqualTo(position).isLessThan(token.end());
                position = token.end();
                if (!token.isTrivia() && token.kind() != Token.Kind.SEMICOLON) {
                    assertThat(statements).as(text).anyMatch(s -> s.start() <= token.start() && token.end() <= s.end());
                }
            }
            assertThat(position).as(text).isEqualTo(text.length());
        }
    }
}
