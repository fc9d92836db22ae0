package dev.pintail.data.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalTextTest {
    @Test
    void controlCharactersBecomeVisible() {
        String text = "é\033[2J\0\177\u009b\u202e\u2066\r\n\t🦆";
        assertThat(TerminalText.escape(text)).isEqualTo("é\\x1B[2J\\x00\\x7F\\u009B\\u202E\\u2066\\r\\n\\t🦆");
        assertThat(TerminalText.escapeKeepingLines(text))
                .isEqualTo("é\\x1B[2J\\x00\\x7F\\u009B\\u202E\\u2066\\r\n\t🦆");
    }

    @Test
    void widthCountsCellsByCluster() {
        Map.of(
                        "",
                        0,
                        "plain",
                        5,
                        "東京",
                        4,
                        "e\u0301",
                        1,
                        "한글",
                        4,
                        "a🦆b",
                        4,
                        "👩‍👩‍👧",
                        2,
                        "🇳🇴🇸🇪",
                        4,
                        "👍🏽",
                        2,
                        "❤️",
                        2)
                .forEach((text, width) ->
                        assertThat(TerminalText.width(text)).as(text).isEqualTo(width));
    }

    @Test
    void longTextIsMeasuredWhole() {
        assertThat(TerminalText.width("かe\u0301🦆".repeat(100_000))).isEqualTo(500_000);
    }
}
