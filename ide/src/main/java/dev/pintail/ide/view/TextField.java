package dev.pintail.ide.view;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;

/** One line of text being typed, which scrolls sideways. Pasted line ends are kept, and drawn as signs. */
public final class TextField {
    private final boolean secret;
    private String text = "";
    private String placeholder = "";
    private int cursor;
    /** Whether the next edit replaces the whole text. */
    private boolean selected;

    private int firstShown;
    private Rect area = Rect.EMPTY;

    /** Starts with the cursor at the end. */
    public TextField(String text) {
        this(false);
        set(text);
    }

    private TextField(boolean secret) {
        this.secret = secret;
    }

    /** A field that shows a dot for each character. */
    public static TextField secret() {
        return new TextField(true);
    }

    /** Shows the words while it is empty. */
    public TextField hinting(String words) {
        placeholder = words;
        return this;
    }

    public String text() {
        return text;
    }

    public void set(String next) {
        text = next;
        cursor = next.length();
        selected = false;
        firstShown = 0;
    }

    /** Makes what is typed next replace the text. */
    public TextField selectAll() {
        selected = !text.isEmpty();
        return this;
    }

    /** Returns whether the input meant anything to the field. */
    public boolean take(Input input) {
        if (input instanceof Input.Paste paste) {
            replace(cursor, cursor, paste.text().replaceFirst("(?<![\r\n])[\r\n]++\\z", ""));
            return true;
        }
        if (input instanceof Input.Mouse mouse) {
            boolean inside = mouse.gesture() == Input.Gesture.PRESS && area.contains(mouse.x(), mouse.y());
            if (inside) {
                moveTo(offsetAt(mouse.x() - area.x()));
            }
            return inside;
        }
        return press((Input.Key) input);
    }

    private boolean press(Input.Key key) {
        int next = cursor < text.length() ? Glyphs.end(text, cursor) : cursor;
        switch (key.name()) {
            case "left" -> moveTo(selected ? 0 : before(cursor));
            case "right" -> moveTo(next);
            case "home" -> moveTo(0);
            case "end", "ctrl+e" -> moveTo(text.length());
            case "ctrl+left", "alt+left", "alt+b" -> moveTo(wordLeft());
            case "ctrl+right", "alt+right", "alt+f" -> moveTo(wordRight());
            case "ctrl+a" -> selectAll();
            case "backspace", "shift+backspace" -> replace(before(cursor), cursor, "");
            case "delete" -> replace(cursor, next, "");
            case "ctrl+w", "ctrl+backspace", "alt+backspace" -> replace(wordLeft(), cursor, "");
            case "ctrl+u" -> set("");
            case "ctrl+k" -> replace(cursor, text.length(), "");
            default -> {
                if (key.text().isEmpty()) {
                    return false;
                }
                replace(cursor, cursor, key.text());
            }
        }
        return true;
    }

    private void moveTo(int offset) {
        cursor = offset;
        selected = false;
    }

    private void replace(int start, int end, String with) {
        if (selected) {
            set(with);
        } else {
            text = text.substring(0, start) + with + text.substring(end);
            cursor = start + with.length();
            firstShown = Math.min(firstShown, start);
        }
    }

    private int before(int offset) {
        int start = 0;
        while (start < offset && Glyphs.end(text, start) < offset) {
            start = Glyphs.end(text, start);
        }
        return start;
    }

    private int wordLeft() {
        int start = 0;
        for (int at = 0; at < cursor; at = Glyphs.end(text, at)) {
            start = inWord(at) && (at == 0 || !inWord(at - 1)) ? at : start;
        }
        return start;
    }

    private int wordRight() {
        int at = cursor;
        for (boolean seen = false; at < text.length() && (inWord(at) || !seen); at = Glyphs.end(text, at)) {
            seen |= inWord(at);
        }
        return at;
    }

    private boolean inWord(int offset) {
        return text.charAt(offset) > 0x7f || Character.isLetterOrDigit(text.charAt(offset));
    }

    private int cells(int start) {
        return secret ? 1 : Glyphs.width(text, start, Glyphs.end(text, start));
    }

    private int offsetAt(int column) {
        int at = firstShown;
        for (int x = 0; at < text.length() && x + cells(at) <= column; at = Glyphs.end(text, at)) {
            x += cells(at);
        }
        return at;
    }

    /** Draws on the first row of the canvas, on the screen's ground and with a blank cell at each end. */
    public void draw(Canvas canvas, boolean focused) {
        Rect row = canvas.area().row(0);
        canvas.fill(row, Role.SCREEN);
        drawBare(canvas.clip(row.inset(1, 0)), focused);
    }

    /** Draws on the first row of the canvas, over whatever ground is there. */
    public void drawBare(Canvas canvas, boolean focused) {
        area = canvas.area().row(0);
        int column = scrollToCursor();
        int x = area.x();
        for (int at = firstShown; at < text.length() && x < area.right(); at = Glyphs.end(text, at)) {
            x += secret
                    ? canvas.glyph(x, area.y(), "•", 0, 1, Role.TEXT)
                    : canvas.glyph(x, area.y(), text, at, Glyphs.end(text, at), Role.TEXT);
        }
        if (text.isEmpty()) {
            canvas.text(x, area.y(), Glyphs.fit(placeholder, area.width()), Role.NULL);
        }
        if (focused) {
            canvas.tint(new Rect(area.x(), area.y(), selected ? x - area.x() : 0, 1), Role.SELECTION);
            canvas.showCursor(area.x() + column, area.y());
        }
    }

    /** Returns the cursor's column. */
    private int scrollToCursor() {
        firstShown = 0;
        int column = 0;
        for (int at = 0; at < cursor; at = Glyphs.end(text, at)) {
            column += cells(at);
        }
        for (; column >= area.width() && firstShown < cursor; firstShown = Glyphs.end(text, firstShown)) {
            column -= cells(firstShown);
        }
        return column;
    }
}
