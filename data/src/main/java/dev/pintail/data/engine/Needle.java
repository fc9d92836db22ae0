package dev.pintail.data.engine;

import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/** A text to look for, in any case, in the text of values. One thread uses it at a time. */
final class Needle {
    private final String text;
    private final Pattern pattern;
    /** In lower case, or empty if the text is not ASCII. */
    private final byte[] ascii;

    private final Utf8Buffer value = new Utf8Buffer();

    Needle(String text) {
        this.text = text.toLowerCase(Locale.ROOT);
        boolean isAscii = StandardCharsets.US_ASCII.newEncoder().canEncode(text);
        pattern = Pattern.compile(
                text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | (isAscii ? 0 : Pattern.UNICODE_CASE));
        ascii = isAscii ? this.text.getBytes(StandardCharsets.US_ASCII) : new byte[0];
    }

    Pattern pattern() {
        return pattern;
    }

    /** False if no such value is spelled with the needle's characters, which spares spelling them. */
    boolean mayBeIn(ValueText values) {
        String alphabet = switch (values.kind()) {
            case INTEGER, DECIMAL -> "0123456789-.";
            case FLOAT, DOUBLE -> "0123456789-.+einfa";
            case DATE, TIME, TIMESTAMP, TIMESTAMP_WITH_ZONE -> "0123456789-.+: (bc)infty";
            default -> "";
        };
        return alphabet.isEmpty() || text.chars().allMatch(letter -> alphabet.indexOf(letter) >= 0);
    }

    boolean isIn(ValueText values, int row) {
        if (values.isNull(row)) {
            return false;
        }
        value.truncate(0);
        values.append(row, value);
        if (ascii.length == 0) {
            return pattern.matcher(value.toString()).find();
        }
        byte[] bytes = value.array();
        for (int start = 0; start <= value.length() - ascii.length; start++) {
            int same = 0;
            while (same < ascii.length && lower(bytes[start + same]) == ascii[same]) {
                same++;
            }
            if (same == ascii.length) {
                return true;
            }
        }
        return false;
    }

    private static int lower(byte letter) {
        return letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
    }
}
