package dev.pintail.ide.input;

import java.io.EOFException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Cuts a terminal's characters into keys, pastes and mouse gestures. One thread at a time. */
public final class InputDecoder {
    /** A terminal's characters. */
    public interface Source {
        int END = -1;
        int SILENCE = -2;

        /** The next UTF-16 unit, {@link #END}, or {@link #SILENCE} after the time; 0 waits without limit. */
        int read(long timeoutMillis) throws IOException;
    }

    private static final char ESC = 0x1b;
    private static final int NOTHING = -3;
    /** Silence after which an escape character is the Escape key. */
    private static final long ESCAPE_MILLIS = 30;
    /** Silence after which a sequence is given up, and what there is of a paste is handed over. */
    private static final long STALLED_MILLIS = 2_000;

    private static final int LONGEST_SEQUENCE = 64;
    private static final String PASTE_END = ESC + "[201~";

    private static final int MODIFIERS = 0b11100;
    private static final int RELEASE = 3;
    private static final long DOUBLE_CLICK_NANOS = 400_000_000;

    private final Source source;
    private Input.Mouse lastPress = new Input.Mouse(Input.Gesture.PRESS, -1, -1);
    private long lastPressAt;
    private int unread = NOTHING;

    /** Whether a paste has stalled. The rest of it must not become keys, of which a line feed would run SQL. */
    private boolean inPaste;

    public InputDecoder(Source source) {
        this.source = source;
    }

    /**
     * Waits for the next input, skipping sequences that mean nothing to the IDE.
     *
     * @throws EOFException when the terminal has gone
     */
    public Input next() throws IOException {
        while (true) {
            int first = read(0);
            if (first == Source.END) {
                throw new EOFException("the terminal was closed");
            }
            if (inPaste && (first >= ' ' || first == '\n' || first == '\r' || first == '\t')) {
                unread = first;
                return paste();
            }
            inPaste &= first < 0;
            Input input = first < 0 ? null : first == ESC ? afterEscape() : character(first);
            if (input != null) {
                return input;
            }
        }
    }

    private int read(long timeoutMillis) throws IOException {
        int next = unread == NOTHING ? source.read(timeoutMillis) : unread;
        unread = NOTHING;
        return next;
    }

    private Input.@Nullable Key character(int unit) throws IOException {
        if (!Character.isHighSurrogate((char) unit)) {
            return KeyCodes.plain(unit);
        }
        int low = read(STALLED_MILLIS);
        if (low >= 0 && Character.isLowSurrogate((char) low)) {
            return Input.Key.typing(Character.toCodePoint((char) unit, (char) low));
        }
        unread = low;
        return null;
    }

    private @Nullable Input afterEscape() throws IOException {
        int second = read(ESCAPE_MILLIS);
        if (second == '[' || second == 'O') {
            return sequence((char) second);
        }
        if (second == '\r' || (second > ' ' && second <= 0x7f)) {
            return Input.Key.named("alt+" + Input.Key.nameOf(second));
        }
        // Escape and another control key that arrive together are two keys.
        unread = second;
        return Input.Key.named("escape");
    }

    private @Nullable Input sequence(char introducer) throws IOException {
        StringBuilder parameters = new StringBuilder();
        int next = read(ESCAPE_MILLIS);
        if (next == Source.SILENCE) {
            return Input.Key.named("alt+" + introducer);
        }
        for (; next >= ' ' && next < '@' && next != '$'; next = read(STALLED_MILLIS)) {
            if (parameters.length() < LONGEST_SEQUENCE) {
                parameters.append((char) next);
            }
        }
        if (next < ' ' || next > '~') {
            unread = next;
            return null;
        }
        String text = parameters.toString();
        if (next == '~' && text.equals("200")) {
            return paste();
        }
        if (text.isEmpty() && next == '[') {
            return KeyCodes.linuxConsole(read(ESCAPE_MILLIS));
        }
        if (text.isEmpty() && next == 'M' && introducer == '[') {
            int button = read(ESCAPE_MILLIS) - ' ';
            return mouse(button, read(ESCAPE_MILLIS) - ' ', read(ESCAPE_MILLIS) - ' ');
        }
        if (text.startsWith("<")) {
            Parameters event = new Parameters(text.substring(1));
            boolean released = next == 'm' && (event.get(0, 0) & ~MODIFIERS) == 0;
            return next == 'M' || released
                    ? mouse(released ? RELEASE : event.get(0, 0), event.get(1, 0), event.get(2, 0))
                    : null;
        }
        boolean report = text.startsWith("?") || text.startsWith(">");
        return report ? null : KeyCodes.sequence(introducer, new Parameters(text), (char) next);
    }

    private Input paste() throws IOException {
        StringBuilder text = new StringBuilder();
        inPaste = true;
        for (int next = read(STALLED_MILLIS); next >= 0; next = read(STALLED_MILLIS)) {
            text.append((char) next);
            int end = text.length() - PASTE_END.length();
            if (next == '~' && end >= 0 && text.indexOf(PASTE_END, end) == end) {
                text.setLength(end);
                inPaste = false;
                break;
            }
        }
        return new Input.Paste(text.toString());
    }

    private @Nullable Input mouse(int button, int column, int row) {
        boolean shift = (button & 4) != 0;
        Input.Gesture gesture = switch (button & ~MODIFIERS) {
            case 0 -> Input.Gesture.PRESS;
            case 2 -> Input.Gesture.RIGHT_PRESS;
            case RELEASE -> Input.Gesture.RELEASE;
            case 32 -> Input.Gesture.DRAG;
            case 64 -> shift ? Input.Gesture.WHEEL_LEFT : Input.Gesture.WHEEL_UP;
            case 65 -> shift ? Input.Gesture.WHEEL_RIGHT : Input.Gesture.WHEEL_DOWN;
            case 66 -> Input.Gesture.WHEEL_LEFT;
            case 67 -> Input.Gesture.WHEEL_RIGHT;
            default -> null;
        };
        if (gesture == null || column < 1 || row < 1) {
            return null;
        }
        return gesture == Input.Gesture.PRESS
                ? press(column - 1, row - 1)
                : new Input.Mouse(gesture, column - 1, row - 1);
    }

    private Input.Mouse press(int x, int y) {
        long now = System.nanoTime();
        boolean again = lastPress.x() == x && lastPress.y() == y && now - lastPressAt < DOUBLE_CLICK_NANOS;
        lastPress = new Input.Mouse(Input.Gesture.PRESS, x, y, again ? lastPress.clicks() % 3 + 1 : 1);
        lastPressAt = now;
        return lastPress;
    }
}
