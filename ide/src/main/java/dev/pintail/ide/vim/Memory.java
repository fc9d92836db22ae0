package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Search;
import dev.pintail.ide.vim.Change.Extent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all tabs share: the registers, and the last search, find and change. */
public final class Memory {
    static final char UNNAMED = '"';

    /** Text that is linewise ends with a line end. */
    record Clip(String text, boolean linewise) {
        static Clip fromOutside(String text) {
            return new Clip(text, text.endsWith("\n"));
        }
    }

    private final Map<Character, Clip> registers = new HashMap<>();

    /** The last of f, F, t and T, with its character. */
    @Nullable
    Phrase find;

    @Nullable
    Search search;

    boolean searchForward = true;
    boolean highlighting;

    @Nullable
    Change change;

    /** Makes text that was copied by other means the next to be put. */
    public void copied(String text) {
        Clip last = read(UNNAMED);
        if (last == null || !last.text().equals(text)) {
            registers.put(UNNAMED, Clip.fromOutside(text));
        }
    }

    @Nullable
    Clip read(char register) {
        return registers.get(Character.toLowerCase(register));
    }

    /** A capital letter adds to its register, {@code _} keeps nothing, and {@code 0} keeps the last plain yank. */
    void write(char register, Clip clip, boolean yank) {
        if (register == '_') {
            return;
        }
        Clip before = Character.isUpperCase(register) ? read(register) : null;
        Clip whole = clip;
        if (before != null) {
            boolean lines = before.linewise() || clip.linewise();
            whole = new Clip(ended(before, lines) + ended(clip, lines), lines);
        }
        registers.put(UNNAMED, whole);
        registers.put(yank && register == UNNAMED ? '0' : Character.toLowerCase(register), whole);
    }

    private static String ended(Clip clip, boolean lines) {
        return lines && !clip.linewise() ? clip.text() + "\n" : clip.text();
    }

    static boolean isClipboard(char register) {
        return register == '+' || register == '*';
    }

    /** Makes this what {@code .} repeats. */
    Change remember(Phrase phrase, @Nullable Extent extent) {
        Change made = new Change(phrase, extent, new ArrayList<>());
        change = made;
        return made;
    }
}
