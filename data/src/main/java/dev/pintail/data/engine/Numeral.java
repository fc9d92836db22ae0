package dev.pintail.data.engine;

import dev.pintail.data.text.Utf8Buffer;
import java.util.Locale;

/** The number last read from a text, as {@code digits × 10^-scale}. It is reused, so that reading allocates nothing. */
final class Numeral {
    private static final int EXPONENT_DIGITS = 6;

    /** Without leading zeros, so zero has none. */
    final Utf8Buffer digits = new Utf8Buffer();

    boolean negative;
    int scale;
    /** NaN or an infinity, and otherwise 0. */
    double special;
    /** Whether the value is a binary floating-point number, of which this is the shortest spelling. */
    boolean real;

    /** Returns whether the whole text is a number. */
    boolean read(Utf8Buffer text) {
        byte[] bytes = text.array();
        int end = text.length();
        negative = end > 0 && bytes[0] == '-';
        digits.truncate(0);
        scale = 0;
        special = 0;
        int start = negative ? 1 : 0;
        if (start < end && bytes[start] > '9') {
            return readWord(text.toString(start, end).toLowerCase(Locale.ROOT));
        }
        boolean fraction = false;
        int at = start;
        for (; at < end; at++) {
            byte unit = bytes[at];
            if (unit == '.' && !fraction) {
                fraction = true;
                continue;
            } else if (unit < '0' || unit > '9') {
                break;
            } else if (unit != '0' || digits.length() > 0) {
                digits.append(unit);
            }
            scale += fraction ? 1 : 0;
        }
        return at - start > (fraction ? 1 : 0) && (at == end || readExponent(bytes, at, end));
    }

    private boolean readWord(String word) {
        if (word.equals("nan")) {
            special = Double.NaN;
        } else if (word.equals("inf") || word.equals("infinity")) {
            special = negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return !isFinite();
    }

    private boolean readExponent(byte[] bytes, int mark, int end) {
        if ((bytes[mark] != 'e' && bytes[mark] != 'E') || mark + 1 == end) {
            return false;
        }
        int start = mark + (bytes[mark + 1] == '-' || bytes[mark + 1] == '+' ? 2 : 1);
        int exponent = 0;
        for (int at = start; at < end; at++) {
            if (bytes[at] < '0' || bytes[at] > '9' || at - start == EXPONENT_DIGITS) {
                return false;
            }
            exponent = exponent * 10 + bytes[at] - '0';
        }
        scale += bytes[mark + 1] == '-' ? exponent : -exponent;
        return start < end;
    }

    boolean isFinite() {
        return special == 0;
    }

    /** How many digits come before the point; less than 0 if zeros follow it. */
    int wholeDigits() {
        return digits.length() - scale;
    }
}
