package dev.pintail.ide.input;

import java.util.ArrayList;
import java.util.List;

/** Keys written as text: each character types itself, and {@code <ctrl+j>} names a key. */
public final class KeyScript {
    private KeyScript() {}

    public static List<Input.Key> parse(String script) {
        List<Input.Key> keys = new ArrayList<>();
        for (int at = 0; at < script.length(); ) {
            if (script.charAt(at) == '<') {
                int end = script.indexOf('>', at);
                keys.add(Input.Key.named(script.substring(at + 1, end)));
                at = end + 1;
            } else {
                keys.add(Input.Key.typing(script.codePointAt(at)));
                at = script.offsetByCodePoints(at, 1);
            }
        }
        return keys;
    }
}
