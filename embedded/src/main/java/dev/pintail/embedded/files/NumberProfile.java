package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers of a column, read both ways: with a decimal point, and with a decimal comma. */
final class NumberProfile {
    /** No-break spaces and apostrophes, which can only stand between thousands. */
    private static final String SPACERS = "\u00A0\u202F'\u2019";

    private static final char MINUS_SIGN = '\u2212';
    /** A plus sign before this many digits makes a telephone number. */
    private static final int TELEPHONE_DIGITS = 7;

    /** Numbers that read the same both ways. */
    private final NumberRange common = new NumberRange();

    private final NumberRange withPoint = new NumberRange();
    private final NumberRange withComma = new NumberRange();
    private boolean pointFits = true;
    private boolean commaFits = true;
    private boolean points;
    private boolean commas;
    private boolean decorated;
    private boolean finite;
    private boolean codes;

    /** Loaded only for a file that has such numbers. */
    private static final class Spellings {
        static final Pattern POINT = spelling(",", "\\.");
        static final Pattern COMMA = spelling("\\.", ",");

        private static Pattern spelling(String thousands, String decimal) {
            return Pattern.compile("[-+" + MINUS_SIGN + "]?(\\d+|[1-9]\\d{0,2}([" + thousands + SPACERS + "]\\d{3})+)("
                    + decimal + "\\d+)?([eE][-+]?\\d{1,3})?");
        }
    }

    /** Takes a number as programs write it, or returns false. */
    boolean addPlain(byte[] bytes, int start, int end) {
        return add(bytes, start, end, withPoint, true);
    }

    private boolean add(byte[] bytes, int start, int end, NumberRange range, boolean asWritten) {
        int first = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
        int point = skipDigits(bytes, first, end);
        int whole = point - first;
        int at = point < end && bytes[point] == '.' ? skipDigits(bytes, point + 1, end) : point;
        int fraction = Math.max(0, at - point - 1);
        boolean exponent = at < end;
        if (whole + fraction == 0 || at == point + 1 || (exponent && !isExponent(bytes, at, end))) {
            return false;
        }
        finite = true;
        codes |= whole > 1 && bytes[first] == '0';
        codes |= bytes[start] == '+' && whole >= TELEPHONE_DIGITS && point == end;
        if (asWritten && fraction > 0) {
            points = true;
            commaFits &= fraction == 3 && whole >= 1 && whole <= 3 && bytes[first] != '0' && !exponent;
            if (commaFits) {
                withComma.add(bytes, start, end, whole + fraction, 0, false);
            }
        }
        (asWritten && fraction == 0 ? common : range).add(bytes, start, end, whole, fraction, exponent);
        return true;
    }

    private static int skipDigits(byte[] bytes, int from, int end) {
        int at = from;
        while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return at;
    }

    private static boolean isExponent(byte[] bytes, int at, int end) {
        int digits = at + 1 < end && (bytes[at + 1] == '-' || bytes[at + 1] == '+') ? at + 2 : at + 1;
        return (bytes[at] | 0x20) == 'e' && digits < end && end - digits <= 3 && skipDigits(bytes, digits, end) == end;
    }

    /** Takes a number as people write it, or NaN or an infinity, or returns false. */
    boolean addSpelled(String text) {
        char last = text.charAt(text.length() - 1);
        if (text.length() > 80 || last < '0' || last > '9') {
            return addNonFinite(text);
        }
        char lead = text.charAt(0);
        if (lead > '9' && lead != MINUS_SIGN) {
            return false;
        }
        boolean point = Spellings.POINT.matcher(text).matches();
        boolean comma = Spellings.COMMA.matcher(text).matches();
        if (!point && !comma) {
            return false;
        }
        pointFits &= point;
        commaFits &= comma;
        points |= text.indexOf('.') >= 0;
        commas |= text.indexOf(',') >= 0;
        String bare = text.replace(MINUS_SIGN, '-');
        for (int i = 0; i < SPACERS.length(); i++) {
            bare = bare.replace(SPACERS.substring(i, i + 1), "");
        }
        decorated |= !bare.equals(text);
        if (point) {
            addRewritten(bare.replace(",", ""), withPoint);
        }
        if (comma) {
            addRewritten(bare.replace(".", "").replace(',', '.'), withComma);
        }
        return true;
    }

    private void addRewritten(String number, NumberRange range) {
        add(number.getBytes(StandardCharsets.ISO_8859_1), 0, number.length(), range, false);
    }

    private boolean addNonFinite(String text) {
        return switch (text.length() > 9 ? "" : text.toLowerCase(Locale.ROOT)) {
            case "nan", "-nan", "inf", "+inf", "-inf", "infinity", "+infinity", "-infinity" -> {
                common.addNonFinite();
                yield true;
            }
            default -> false;
        };
    }

    void addAll(NumberProfile other) {
        common.addAll(other.common);
        withPoint.addAll(other.withPoint);
        withComma.addAll(other.withComma);
        pointFits &= other.pointFits;
        commaFits &= other.commaFits;
        points |= other.points;
        commas |= other.commas;
        decorated |= other.decorated;
        finite |= other.finite;
        codes |= other.codes;
    }

    /** Whether some are identifiers that only look like numbers, such as 007. */
    boolean hasCodes() {
        return codes;
    }

    boolean needsDecimalPoint() {
        return !codes && pointFits && !commaFits;
    }

    boolean needsDecimalComma() {
        return !codes && commaFits && !pointFits;
    }

    /** The range of them all, read with a decimal point. */
    NumberRange plainRange() {
        return range(withPoint);
    }

    private NumberRange range(NumberRange marked) {
        NumberRange range = new NumberRange();
        range.addAll(common);
        range.addAll(marked);
        return range;
    }

    Reading reading(String name, Conventions file, Notes notes) {
        if (codes || !finite) {
            return Reading.AS_TEXT;
        }
        String obstacle = markObstacle(file);
        if (obstacle != null) {
            notes.add(name, "kept as text, because " + obstacle);
            return Reading.AS_TEXT;
        }
        boolean comma = hasDecimalComma(file);
        String type = range(comma ? withComma : withPoint).type();
        if (type == null) {
            notes.add(name, "kept as text, because no number type holds every digit");
            return Reading.AS_TEXT;
        }
        return withoutMarks(Reading.direct(type), comma, name, notes);
    }

    /** SQL that respells these numbers as programs write them. */
    String respelling(String name, Conventions file, Notes notes) throws IOException {
        String obstacle = markObstacle(file);
        if (obstacle != null) {
            throw new IOException("column " + SqlText.name(name) + " cannot take its --type, because " + obstacle);
        }
        boolean comma = hasDecimalComma(file);
        String plain = withoutMarks(Reading.AS_TEXT, comma, name, notes).conversion();
        if (plain.equals(Reading.TEXT)) {
            return plain;
        }
        // Taking the marks out of 1,2,3 would make a number of it.
        String spelling = (comma ? Spellings.COMMA : Spellings.POINT).pattern();
        return "CASE WHEN regexp_full_match(" + Reading.TEXT + ", " + SqlText.literal(spelling) + ") THEN " + plain
                + " ELSE " + Reading.TEXT + " END";
    }

    private boolean hasDecimalComma(Conventions file) {
        return !pointFits || (commaFits && file.decimalComma() && (points || commas));
    }

    private @Nullable String markObstacle(Conventions file) {
        if (!pointFits && !commaFits) {
            return "decimal points and decimal commas are mixed";
        }
        if (file.decimalStated()) {
            return (file.decimalComma() ? commaFits : pointFits) ? null : "its decimal mark is not that of --decimal";
        }
        boolean settled = file.decimalPoint() != file.decimalComma();
        // A plain 1.234 is turned into 1234 only in a file that is European in its delimiter too.
        boolean doubtful = settled
                ? file.decimalComma() && !file.semicolons()
                : commas || file.semicolons() || file.decimalComma();
        return pointFits && commaFits && (points || commas) && doubtful
                ? "'" + (commas ? ',' : '.')
                        + "' could be a decimal mark or stand between thousands; --decimal settles it"
                : null;
    }

    private Reading withoutMarks(Reading plain, boolean comma, String name, Notes notes) {
        Reading reading = plain;
        if (comma && commas) {
            notes.add(name, "',' read as the decimal mark");
            reading = reading.after("replace(" + Reading.TEXT + ", ',', '.')");
        }
        if (comma ? points : commas) {
            char thousands = comma ? '.' : ',';
            notes.add(name, "'" + thousands + "' read as standing between thousands");
            reading = reading.after("replace(" + Reading.TEXT + ", '" + thousands + "', '')");
        }
        if (decorated) {
            reading = reading.after(
                    "translate(" + Reading.TEXT + ", " + SqlText.literal(MINUS_SIGN + SPACERS) + ", '-')");
        }
        return reading;
    }
}
