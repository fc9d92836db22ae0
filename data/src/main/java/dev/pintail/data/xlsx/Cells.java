package dev.pintail.data.xlsx;

import dev.pintail.data.text.ValueKind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values as cells. Each method gives the XML that follows the cell's address. */
final class Cells {
    /** Excel shows no more, and drops the rest when a cell is edited. */
    private static final int DIGITS = 15;

    private static final double DAY_MILLIS = 86_400_000;
    private static final long EPOCH_DAY = LocalDate.of(1899, 12, 30).toEpochDay();

    /** Excel counts a 29 February 1900, and other programs differ on the days before it. */
    private static final String FIRST_DATE = "1900-03-01";

    private static final String CLOCK = "(?:[01]\\d|2[0-3]):\\d\\d:\\d\\d(?:\\.\\d{1,3})?";
    private static final Pattern TIME = Pattern.compile(CLOCK);
    private static final Pattern MOMENT = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?: (" + CLOCK + "))?");
    private static final Pattern ESCAPE = Pattern.compile("_x\\p{XDigit}{4}");

    private Cells() {}

    /** A cell of Excel's own type for this value, or null if that would change it. */
    static @Nullable String typed(ValueKind kind, String text) {
        return switch (kind) {
            case BOOLEAN -> " t=\"b\"><v>" + (text.equals("true") ? 1 : 0) + "</v></c>";
            case INTEGER, DECIMAL -> exact(text, kind == ValueKind.INTEGER ? Style.WHOLE : Style.GENERAL);
            case FLOAT, DOUBLE -> floating(text);
            case DATE, TIMESTAMP -> moment(text);
            case TIME ->
                TIME.matcher(text).matches()
                        ? number(millis(text) / DAY_MILLIS, text.length() > 8 ? Style.FINE_TIME : Style.TIME)
                        : null;
            default -> null;
        };
    }

    private static @Nullable String exact(String text, Style style) {
        if (text.length() <= DIGITS) {
            return value(text, style);
        }
        BigDecimal number = new BigDecimal(text).stripTrailingZeros();
        return number.precision() - Math.min(0, number.scale()) <= DIGITS ? value(number.toPlainString(), style) : null;
    }

    private static @Nullable String floating(String text) {
        if (text.endsWith("nan") || text.endsWith("inf")) {
            return null;
        }
        boolean subnormal = text.contains("e-3") && Math.abs(Double.parseDouble(text)) < Double.MIN_NORMAL;
        return subnormal ? null : value(text, Style.GENERAL);
    }

    private static @Nullable String moment(String text) {
        Matcher parts = MOMENT.matcher(text);
        if (!parts.matches() || text.compareTo(FIRST_DATE) < 0) {
            return null;
        }
        long days = LocalDate.parse(parts.group(1)).toEpochDay() - EPOCH_DAY;
        String time = parts.group(2);
        return time == null
                ? value(Long.toString(days), Style.DATE)
                : number(
                        (double) days + millis(time) / DAY_MILLIS,
                        time.length() > 8 ? Style.FINE_TIMESTAMP : Style.TIMESTAMP);
    }

    private static int millis(String time) {
        return (int) (LocalTime.parse(time).toNanoOfDay() / 1_000_000);
    }

    private static String number(double days, Style style) {
        return value(Double.toString(days), style);
    }

    private static String value(String number, Style style) {
        return " s=\"" + style.index() + "\"><v>" + number + "</v></c>";
    }

    static String text(String text, Style style) {
        // Excel shows a long text in the format @ as a row of hashes.
        int index = (text.length() > 255 ? Style.GENERAL : style).index();
        return " s=\"" + index + "\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" + escaped(text) + "</t></is></c>";
    }

    /** What XML cannot hold is spelled {@code _x001B_}, and so is the start of text that looks like that. */
    static String escaped(String text) {
        StringBuilder xml = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '<' || c == '>' || c == '&' || c == '\r') {
                xml.append("&#").append((int) c).append(';');
            } else if ((c < ' ' && c != '\t' && c != '\n')
                    || c >= '\uFFFE'
                    || (c == '_'
                            && text.startsWith("_x", at)
                            && ESCAPE.matcher(text).region(at, text.length()).lookingAt())) {
                xml.append("_x")
                        .append(HexFormat.of().withUpperCase().toHexDigits(c))
                        .append('_');
            } else {
                xml.append(c);
            }
        }
        return xml.toString();
    }
}
