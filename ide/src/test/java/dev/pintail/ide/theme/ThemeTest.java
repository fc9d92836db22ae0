package dev.pintail.ide.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ThemeTest {
    private static final List<Role> HUES = List.of(
            Role.MUTED,
            Role.ACCENT,
            Role.KEY,
            Role.TYPE_LABEL,
            Role.NULL,
            Role.SUCCESS,
            Role.WARNING,
            Role.ERROR,
            Role.KEYWORD,
            Role.FUNCTION,
            Role.STRING,
            Role.NUMBER,
            Role.COMMENT,
            Role.QUOTED_NAME,
            Role.OPERATOR);

    static List<String> names() {
        return Themes.names();
    }

    @Test
    void everyNameOfHarlequinIsKnown() {
        assertThat(names())
                .contains(
                        ("harlequin atom-one-dark atom-one-light catppuccin-frappe catppuccin-latte catppuccin-macchiato"
                                        + " catppuccin-mocha dracula flexoki gruvbox monokai nord rose-pine rose-pine-dawn rose-pine-moon solarized-dark"
                                        + " solarized-light textual-dark textual-light tokyo-night")
                                .split(" ", 0));
        assertThat(Themes.find("Nord")).isPresent();
        assertThat(Themes.find("north")).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyInkReadsOnEveryGround(String name) {
        Palette palette = Themes.find(name).orElseThrow();
        for (Theme theme : List.of(Theme.of(palette), Theme.reduced(palette))) {
            assertThat(contrast(theme, Role.TEXT, Role.SCREEN)).isGreaterThanOrEqualTo(4.5);
            assertThat(contrast(theme, Role.TEXT, Role.POPUP)).isGreaterThanOrEqualTo(4.5);
            assertThat(contrast(theme, Role.TEXT, Role.SELECTION)).isGreaterThanOrEqualTo(4);
            assertThat(contrast(theme, Role.CURSOR, Role.CURSOR)).isGreaterThanOrEqualTo(4.5);
            assertThat(contrast(theme, Role.BUTTON_DANGER, Role.BUTTON_DANGER)).isGreaterThanOrEqualTo(3.5);
            assertThat(contrast(theme, Role.BORDER, Role.SCREEN)).isGreaterThanOrEqualTo(1.7);
            for (Role hue : HUES) {
                assertThat(contrast(theme, hue, Role.SCREEN)).as("%s", hue).isGreaterThanOrEqualTo(3.5);
                assertThat(contrast(theme, hue, Role.POPUP)).as("%s", hue).isGreaterThanOrEqualTo(3);
                assertThat(contrast(theme, hue, Role.SELECTION)).as("%s", hue).isGreaterThanOrEqualTo(2.5);
            }
            assertThat(List.of(Role.SCREEN, Role.POPUP, Role.SELECTION, Role.CURSOR))
                    .extracting(role -> theme.style(role).background())
                    .doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void aReducedThemeIsShownExactly(String name) {
        Theme theme = Theme.reduced(Themes.find(name).orElseThrow());
        for (Role role : Role.values()) {
            for (int rgb :
                    new int[] {theme.style(role).foreground(), theme.style(role).background()}) {
                assertThat(rgb == Style.INHERIT ? rgb : Rgb.reduced(rgb))
                        .as("%s", role)
                        .isEqualTo(rgb);
            }
        }
    }

    @Test
    void contrastIsThatOfWcag() {
        assertThat(Rgb.contrast(0, 0xffffff)).isBetween(20.99, 21.01);
        assertThat(Rgb.contrast(0x767676, 0xffffff)).isBetween(4.54, 4.55);
    }

    private static double contrast(Theme theme, Role ink, Role ground) {
        return Rgb.contrast(theme.style(ink).foreground(), theme.style(ground).background());
    }
}
