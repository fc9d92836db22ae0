package dev.pintail.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunSelectionTest {
    /** ^ is the cursor, @ the anchor and ¶ a line end. Here, what starts with select and has an argument parses. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            sel^ect 1; select 2;                  => select 1;
            select 1;^ select 2;                  => select 1;
            select 1; ^select 2;                  => select 2;
            select 1;  ^¶select 2;                => select 1;
            select 1; -- one^¶select 2;           => select 1;
            select 1;¶^¶select 2;                 => select 2;
            select 1;¶select 2;¶¶^                => select 2;
            ^select 1; select 2;@                 => select 1;|select 2;
            @select 1; select 2;^ select 3;       => select 1;|select 2;
            from (@select 5^) t                   => select 5
            select @a, b^ from t; select 2        => select a, b from t;
            select 1@0; sel^ect 2; select 3       => select 10;|select 2;
            select 1@; -- one^¶drop table t;      => select 1;
            -- nothing^                           => ''
            """)
    void picksWhatRuns(String marked, String expected) {
        String text = marked.replace('¶', '\n');
        int cursor = text.replace("@", "").indexOf('^');
        int anchor = text.contains("@") ? text.replace("^", "").indexOf('@') : cursor;
        RunSelection selection = RunSelection.of(text.replaceAll("[@^]", ""), anchor, cursor, Dialects.DUCKDB);
        assertThat(selection.choose(sql -> sql.startsWith("select ")).stream()
                        .map(Statement::text)
                        .collect(Collectors.joining("|")))
                .isEqualTo(expected);
    }
}
