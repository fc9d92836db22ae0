package dev.pintail.ide.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.input.KeyScript;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFieldTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            <home>x<end>y                => xone twoy
            <ctrl+left><backspace>       => onetwo
            <ctrl+w>                     => 'one '
            <ctrl+a>z                    => z
            <ctrl+a><left>z              => zone two
            <home><ctrl+right><ctrl+k>   => one
            """)
    void edits(String keys, String expected) {
        TextField field = new TextField("one two");
        KeyScript.parse(keys).forEach(field::take);
        assertThat(field.text()).isEqualTo(expected);
    }

    @Test
    void randomEditsNeverSplitACharacter() {
        List<String> keys =
                List.of("<left>", "<right>", "<backspace>", "<delete>", "<ctrl+w>", "<ctrl+right>", "<home>");
        List<String> texts = List.of("a", " ", "東", "🦆", "e\u0301");
        Random random = new Random(3);
        TextField field = new TextField("");
        for (int step = 0; step < 5_000; step++) {
            field.take(
                    random.nextInt(3) == 0
                            ? new Input.Paste(texts.get(random.nextInt(texts.size())))
                            : KeyScript.parse(keys.get(random.nextInt(keys.size())))
                                    .get(0));
            assertThat(field.text()).matches("(a| |東|🦆|e\u0301)*");
        }
    }
}
