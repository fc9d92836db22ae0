package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.cli.ship.Usage;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Completion reads a flag's choices from its help, so rewording the help can lose them. */
class ManualsTest {
    private static final List<Usage> USAGES = new Manuals().usages();

    @ParameterizedTest
    @CsvSource(textBlock = """
            query, --on-error,       stop continue
            query, --result,         all last
            query, --color,          never auto always
            query, --to-compression, none gzip zstd snappy lz4
            query, --to-dialect,     duckdb postgresql sqlite
            query, --timeout,        ''
            query, --output,         ''
            copy,  --mode,           create append replace create_append
            copy,  --delimiter,      ''
            '',    --keymap-name,    vscode vim
            """)
    void aFlagOffersTheWordsThatItTakes(String command, String flag, String words) {
        assertThat(USAGES.stream()
                        .filter(usage -> usage.word().equals(command))
                        .flatMap(usage -> usage.flags().stream())
                        .filter(declared -> declared.names().contains(flag))
                        .map(declared -> String.join(" ", declared.choices())))
                .containsExactly(words);
    }
}
