package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private static IdeDriver ide;

    @BeforeAll
    static void open() throws Exception {
        ide = IdeDriver.open("");
        ide.run("create table ponds(q3 int, \"water depth\" int); create table ponds_old(x int)");
    }

    @AfterAll
    static void close() throws Exception {
        ide.close();
    }

    /** At each {@code …} the user waits for the list. In the text, {@code ¶} is a line end and {@code ·} a space. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            from pon…<tab>                    => from ponds
            from pon…<enter>                  => from ponds
            from pon…<down><enter>            => from ponds_old
            from pon<tab> p                   => from ponds p
            from pon<enter>                   => from pon¶
            from pon…<escape><enter>          => from pon¶
            from pon<escape>…<enter>          => from pon¶
            from ponds…<enter>                => from ponds¶
            from ponds p…<enter>              => from ponds p¶
            from ponds_x…<backspace>…<tab>    => from ponds_old
            from pon…<left><right>…<enter>    => from pon¶
            from pon…<tab><ctrl+z>            => from pon
            from <ctrl+space>…<enter>         => from ponds
            SEL…<tab>                         => SELECT
            select wat…<tab>                  => select "water depth"
            select 3…<enter>                  => select 3¶
            select 3<tab>                     => select 3····
            select 'pon…<enter>               => select 'pon¶
            -- pon<tab>                       => -- pon··
            """)
    void completes(String script, String expected) {
        ide.press("<ctrl+a><delete>");
        for (String burst : script.split("…", -1)) {
            ide.press(burst).settled();
        }
        assertThat(ide.buffer()).isEqualTo(expected.replace('¶', '\n').replace('·', ' '));
    }
}
