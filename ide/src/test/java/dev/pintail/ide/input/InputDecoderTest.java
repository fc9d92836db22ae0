package dev.pintail.ide.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputDecoderTest {
    /** In the text, {@code ␛} and the like stand for control characters and {@code …} for a silence. */
    private static List<Input> decode(String text) throws IOException {
        StringReader reader = new StringReader(text);
        InputDecoder decoder = new InputDecoder(timeout -> {
            int c = reader.read();
            return c == '…' ? InputDecoder.Source.SILENCE : c == '␡' ? 0x7f : c >= '␀' && c <= '␟' ? c - '␀' : c;
        });
        List<Input> inputs = new ArrayList<>();
        try {
            while (true) {
                inputs.add(decoder.next());
            }
        } catch (EOFException end) {
            return inputs;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            ␍␊␉␡␈␀␑␟                      => enter ctrl+j tab backspace backspace ctrl+space ctrl+q ctrl+underscore
            a.é東🦆                        => a full_stop é 東 🦆
            ␛…[A                           => escape [ A
            ␛␛[A␛␑                         => escape up escape ctrl+q
            ␛b␛␡␛␍␛…␍                      => alt+b alt+backspace alt+enter escape enter
            ␛[1~␛[4~␛[H␛OF␛[7~             => home end home end home
            ␛[1;6D␛[3;2~␛[Z␛[1;129A        => ctrl+shift+left shift+delete shift+tab up
            ␛OP␛[[B␛[15~␛[17~␛[24~         => f1 f2 f5 f6 f12
            ␛[13;5u␛[27;5;13~␛[27u         => ctrl+enter ctrl+enter escape
            ␛[106;69u␛[32;5u␛[1089::99;5u  => ctrl+j ctrl+space ctrl+c
            ␛[57400u␛[57414;5u␛[57417u     => 1 ctrl+enter left
            ␛[27;2;65~␛[122;6u             => A ctrl+shift+z
            ␛[?1;2R␛[99~␛[99999999999ux    => x
            """)
    void namesKeys(String text, String names) throws IOException {
        assertThat(decode(text)).map(input -> ((Input.Key) input).name()).containsExactly(names.split(" "));
    }

    @Test
    void aPasteIsOneInputWhateverItHolds() throws IOException {
        assertThat(decode("␛[200~a␊b␉␛[A␑␛[201~x"))
                .containsExactly(new Input.Paste("a\nb\t\033[A\021"), Input.Key.typing('x'));
    }

    @Test
    void aPasteThatNeverEndsGivesTheKeysBack() throws IOException {
        assertThat(decode("␛[200~ab…␑")).containsExactly(new Input.Paste("ab"), Input.Key.named("ctrl+q"));
    }

    @Test
    void theRestOfAPasteThatStallsIsNoKeys() throws IOException {
        assertThat(decode("␛[200~a…␊b…c␛[201~x␛[200~d…␛[201~y"))
                .containsExactly(
                        new Input.Paste("a"),
                        new Input.Paste("\nb"),
                        new Input.Paste("c"),
                        Input.Key.typing('x'),
                        new Input.Paste("d"),
                        Input.Key.typing('y'));
    }

    @Test
    void readsTheMouse() throws IOException {
        assertThat(decode("␛[<0;3;4M␛[<32;300;4M␛[<0;3;4m␛[<65;1;1M␛[M !\""))
                .containsExactly(
                        new Input.Mouse(Input.Gesture.PRESS, 2, 3),
                        new Input.Mouse(Input.Gesture.DRAG, 299, 3),
                        new Input.Mouse(Input.Gesture.RELEASE, 2, 3),
                        new Input.Mouse(Input.Gesture.WHEEL_DOWN, 0, 0),
                        new Input.Mouse(Input.Gesture.PRESS, 0, 1));
    }

    @Test
    void noiseNeverTypesAControlCharacterOrSwallowsTheNextKey() throws IOException {
        Random random = new Random(7);
        String alphabet = "␛␛␛[[O<;;:0127~uM$^…␀␡é\uD83E\uDD86\u009b";
        for (int round = 0; round < 3_000; round++) {
            StringBuilder noise = new StringBuilder();
            random.ints(12, 0, alphabet.length()).forEach(i -> noise.append(alphabet.charAt(i)));
            List<Input> inputs = decode(noise + "………␑");
            assertThat(inputs).endsWith(Input.Key.named("ctrl+q"));
            assertThat(inputs)
                    .noneMatch(input ->
                            input instanceof Input.Key key && key.text().chars().anyMatch(Character::isISOControl));
        }
    }
}
