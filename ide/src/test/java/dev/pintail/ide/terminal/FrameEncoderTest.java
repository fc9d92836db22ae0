package dev.pintail.ide.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.theme.Palette;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.theme.Theme;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Screen;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jline.utils.ScreenTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameEncoderTest {
    private static final Theme THEME = Theme.of(Palette.PINTAIL);

    private static Screen screen(String text) {
        Screen screen = new Screen(12, 2);
        new Canvas(screen, THEME).text(0, 0, text, Role.ERROR);
        return screen;
    }

    @Test
    void aTerminalThatFollowsTheChangesShowsEachFrame() {
        Random random = new Random(3);
        List<String> words = List.of("a", "bc", "東京", " ", "─", "x東");
        FrameEncoder encoder = new FrameEncoder(ColorDepth.INDEXED);
        ScreenTerminal terminal = new ScreenTerminal(12, 4);
        terminal.write("\033[?7l");
        for (int frame = 0; frame < 500; frame++) {
            Screen screen = new Screen(12, 4);
            for (int i = 0; i < 10; i++) {
                String word = words.get(random.nextInt(words.size()));
                new Canvas(screen, THEME).text(random.nextInt(14) - 1, random.nextInt(4), word, Role.TEXT);
            }
            terminal.write(encoder.encode(screen));
            assertThat(terminal.toString().replace("\0", "").lines().map(String::stripTrailing))
                    .containsExactlyElementsOf(screen.text().lines().toList());
        }
    }

    @Test
    void sendsOnlyWhatChanged() {
        FrameEncoder encoder = new FrameEncoder(ColorDepth.NONE);
        assertThat(encoder.encode(screen("teal"))).contains("teal");
        assertThat(encoder.encode(screen("teal"))).isEmpty();
        assertThat(encoder.encode(screen("tealQ"))).contains("Q").doesNotContain("teal");
    }

    @Test
    void controlCharactersBecomePictures() {
        assertThat(screen("\033[2J\u009b\u202e\177\u0301").text()).isEqualTo("␛[2J\uFFFD\uFFFD␡\uFFFD\n\n");
    }

    @ParameterizedTest
    @CsvSource({
        "xterm-256color, truecolor, '', '[0;38;2;242;119;122mx'",
        "xterm-256color, '', '', '[0;38;5;210mx'",
        "xterm-256color, truecolor, 1, '[0mx'"
    })
    void coloursFollowTheEnvironment(String term, String colorTerm, String noColor, String expected) {
        ColorDepth depth = ColorDepth.detect(Map.of("TERM", term, "COLORTERM", colorTerm, "NO_COLOR", noColor)::get);
        assertThat(new FrameEncoder(depth).encode(screen("x"))).contains(expected);
    }
}
