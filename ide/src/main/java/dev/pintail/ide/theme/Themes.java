package dev.pintail.ide.theme;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The palettes that come with Pintail, by name. Any thread may ask. */
public final class Themes {
    public static final String DEFAULT = "pintail";

    /** A name, then the colours in the order of {@link Palette}: three grounds, three greys, the accent and six hues. */
    private static final String TABLE = """
            pintail-light        f8f7f2 ebeae2 c6dde6 a9aeb0 66707a 252c35 0b7a75 be3a3f a85419 83690a 3f7a26 2563ae 7a4bbd
            atom-one-dark        282c34 2c313c 3e4451 4b5263 7f848e abb2bf 61afef e06c75 d19a66 e5c07b 98c379 61afef c678dd
            atom-one-light       fafafa ededee d4d7e2 a0a1a7 696c77 383a42 4078f2 e45649 986801 c18401 50a14f 4078f2 a626a4
            catppuccin-frappe    303446 414559 51576d 626880 949cbb c6d0f5 ca9ee6 e78284 ef9f76 e5c890 a6d189 8caaee ca9ee6
            catppuccin-latte     eff1f5 e6e9ef ccd0da acb0be 6c6f85 4c4f69 8839ef d20f39 fe640b df8e1d 40a02b 1e66f5 8839ef
            catppuccin-macchiato 24273a 363a4f 494d64 5b6078 939ab7 cad3f5 c6a0f6 ed8796 f5a97f eed49f a6da95 8aadf4 c6a0f6
            catppuccin-mocha     1e1e2e 313244 45475a 585b70 9399b2 cdd6f4 f5c2e7 f38ba8 fab387 f9e2af a6e3a1 89b4fa cba6f7
            dracula              282a36 343746 44475a 565c7e 6272a4 f8f8f2 bd93f9 ff5555 ffb86c f1fa8c 50fa7b 8be9fd ff79c6
            flexoki              100f0f 1c1b1a 343331 575653 878580 cecdc3 3aa99f d14d41 da702c d0a215 879a39 4385be 8b7ec8
            flexoki-light        fffcf0 f2f0e5 dad8ce b7b5ac 6f6e69 100f0f 24837b af3029 bc5215 ad8301 66800b 205ea6 5e409d
            gruvbox              282828 3c3836 504945 665c54 a89984 ebdbb2 8ec07c fb4934 fe8019 fabd2f b8bb26 83a598 d3869b
            gruvbox-light        fbf1c7 ebdbb2 d5c4a1 bdae93 7c6f64 3c3836 427b58 9d0006 af3a03 b57614 79740e 076678 8f3f71
            harlequin            0c0c0c 1f1f1f 3d3d3d 555555 777777 dddddd feffac ffb6d9 ffb6d9 feffac 45ffca 45ffca d67bff
            monokai              272822 34352d 49483e 5e5c4d 908b74 f8f8f2 ae81ff f92672 fd971f e6db74 a6e22e 66d9ef f92672
            nord                 2e3440 3b4252 4c566a 616e88 8c98b0 d8dee9 88c0d0 bf616a d08770 ebcb8b a3be8c 81a1c1 b48ead
            rose-pine            191724 26233a 403d52 524f67 908caa e0def4 c4a7e7 eb6f92 ebbcba f6c177 9ccfd8 31748f c4a7e7
            rose-pine-dawn       faf4ed f2e9e1 dfdad9 9893a5 797593 575279 907aa9 b4637a d7827e ea9d34 56949f 286983 907aa9
            rose-pine-moon       232136 2a273f 44415a 56526e 908caa e0def4 c4a7e7 eb6f92 ea9a97 f6c177 9ccfd8 3e8fb0 c4a7e7
            solarized-dark       002b36 073642 124a58 586e75 657b83 93a1a1 268bd2 dc322f cb4b16 b58900 859900 2aa198 6c71c4
            solarized-light      fdf6e3 eee8d5 ddd8c4 93a1a1 657b83 586e75 268bd2 dc322f cb4b16 b58900 859900 2aa198 6c71c4
            textual-dark         121212 1e1e1e 004578 4a4a4a 999999 e0e0e0 0178d4 ba3c5b ffa62b ffc473 4ebf71 57a5e2 0178d4
            textual-light        e0e0e0 d0d0d0 a8c4dc 9a9a9a 5e5e5e 1f1f1f 004578 ba3c5b a85a00 8a6500 2a7a44 0178d4 004578
            tokyo-night          1a1b26 24283b 33467c 414868 737aa2 c0caf5 7aa2f7 f7768e ff9e64 e0af68 9ece6a 7dcfff bb9af7
            """;

    private Themes() {}

    /** Every name: Pintail's own two, then the others in alphabetical order. */
    public static List<String> names() {
        return List.copyOf(all().keySet());
    }

    /** The palette of that name, in any letter case. */
    public static Optional<Palette> find(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        return wanted.equals(DEFAULT) ? Optional.of(Palette.PINTAIL) : Optional.ofNullable(all().get(wanted));
    }

    private static Map<String, Palette> all() {
        Map<String, Palette> all = new LinkedHashMap<>();
        all.put(DEFAULT, Palette.PINTAIL);
        for (String line : TABLE.split("\n", 0)) {
            String[] words = line.substring(line.indexOf(' ')).strip().split(" ", 0);
            int[] c = new int[words.length];
            for (int i = 0; i < c.length; i++) {
                c[i] = Integer.parseInt(words[i], 16);
            }
            all.put(
                    line.substring(0, line.indexOf(' ')),
                    new Palette(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12]));
        }
        return all;
    }
}
