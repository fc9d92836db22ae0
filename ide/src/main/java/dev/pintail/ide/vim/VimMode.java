package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Buffer;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.KeyMode;
import dev.pintail.ide.editor.Search;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.CursorShape;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.TextField;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Vim in one tab: gives it the terminal's keys, and shows its mode and its command line. */
public final class VimMode implements KeyMode {
    /** The mode is on when a keymap gives this command a key. */
    public static final String LEAVE = EditorPane.SCOPE + ".vim_normal_mode";

    /** Their commands end a transaction, and {@code cw} or {@code zz} after a needless Escape must not. */
    private static final Set<String> NEVER_ALT = Set.of("alt+c", "alt+z");

    private final Vim vim;
    private final Memory memory;
    private boolean typing;

    public VimMode(Buffer buffer, Memory memory, Host host) {
        this.memory = memory;
        vim = new Vim(buffer, memory, host);
    }

    private static String nameOf(Input.Key key) {
        return switch (key.name()) {
            case "ctrl+[", "ctrl+left_square_bracket" -> Vim.ESCAPE;
            case "ctrl+h", "shift+backspace" -> Phrase.BACKSPACE;
            case "shift+enter" -> Phrase.ENTER;
            default -> key.text().isEmpty() ? "<" + key.name() + ">" : key.text();
        };
    }

    @Override
    public boolean claims(Input.Key key) {
        return vim.takes(nameOf(key))
                || NEVER_ALT.contains(key.name())
                || (afterEscape(key) != null && vim.takes(Vim.ESCAPE));
    }

    /**
     * Escape and a key typed quickly after it reach a program as Alt and that key. While there is a mode to leave, and
     * wherever Alt has no command, they count as two keys, so that a fast typist never commits or runs by accident.
     */
    private static Input.@Nullable Key afterEscape(Input.Key key) {
        String rest = key.name().startsWith("alt+") ? key.name().substring("alt+".length()) : "";
        return switch (rest) {
            case "enter" -> Input.Key.named(rest);
            case "full_stop" -> Input.Key.typing('.');
            case "slash" -> Input.Key.typing('/');
            default -> rest.length() == 1 ? Input.Key.typing(rest.charAt(0)) : null;
        };
    }

    @Override
    public void key(Input.Key key) {
        boolean wasInserting = vim.mode() == Mode.INSERT;
        Input.Key second = afterEscape(key);
        if (vim.takes(nameOf(key))) {
            vim.key(nameOf(key));
        } else if (second != null) {
            vim.key(Vim.ESCAPE);
            vim.key(nameOf(second));
        }
        typing = wasInserting && vim.mode() == Mode.INSERT;
    }

    @Override
    public boolean paste(String text) {
        return vim.pasteInLine(text);
    }

    @Override
    public boolean isTyping() {
        return typing;
    }

    @Override
    public int cursor() {
        return vim.cursor();
    }

    @Override
    public @Nullable Search highlight() {
        String line = vim.commandLine();
        if (line.length() > 1 && !line.startsWith(":")) {
            try {
                return Searches.compile(line.substring(1));
            } catch (PatternSyntaxException unfinished) {
                return null;
            }
        }
        return memory.highlighting ? memory.search : null;
    }

    @Override
    public void draw(Canvas edge, boolean focused) {
        Rect area = edge.area();
        String line = vim.commandLine();
        if (!line.isEmpty()) {
            edge.fill(area, Role.SCREEN);
            new TextField(line).draw(edge, focused);
            return;
        }
        Mode mode = vim.mode();
        Role role = !focused
                ? Role.MUTED
                : mode == Mode.NORMAL ? Role.BUTTON : mode == Mode.INSERT ? Role.MODE_INSERT : Role.FOUND;
        int end = edge.text(area.x(), area.y(), " " + vim.label() + " ", role);
        if (!vim.pendingKeys().isEmpty()) {
            edge.text(end, area.y(), " " + Glyphs.fit(vim.pendingKeys(), 12) + " ", Role.KEY);
        }
        if (focused) {
            edge.shapeCursor(mode == Mode.INSERT ? CursorShape.BAR : CursorShape.BLOCK);
        }
    }
}
