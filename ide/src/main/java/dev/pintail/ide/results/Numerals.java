package dev.pintail.ide.results;

import dev.pintail.spi.Column;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells numbers with a locale's separators. It works on their text, so no digit is lost. Any thread may call. */
public final class Numerals {
    private static final Pattern PLAIN = Pattern.compile("-?(\\d+)(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern LABEL = Pattern.compile("(?i:(.*[_ ])?(id|year))|.*[a-z0-9](Id|ID|Year)");
    /** Where the digits before the last three go in pairs. */
    private static final Set<String> LAKH_COUNTRIES = Set.of("IN", "BD", "NP");

    private static final int SHOWN_DIGITS = 6;
    /** The digits of a double that can be trusted. */
    private static final int EXACT_DIGITS = 15;

    private final Locale locale;
    private volatile char group;
    private volatile char point;

    Numerals(Locale locale) {
        this.locale = locale;
    }

    /** Whether whole numbers in a column of this name are labels, such as ids and years, and not amounts. */
    public static boolean areLabels(String columnName) {
        return LABEL.matcher(columnName).matches();
    }

    /** Every adapter labels its numbers with {@code #}, after a {@code u} if they are unsigned. */
    public static boolean areNumbers(Column column) {
        return column.typeLabel().startsWith("#") || column.typeLabel().startsWith("u#");
    }

    /** The same, or a column whose type is unknown or differs from row to row. */
    public static boolean mayBeNumbers(Column column) {
        return areNumbers(column) || Set.of("?", "any").contains(column.typeLabel());
    }

    /** Text that is no plain number, such as {@code nan}, stays as it is. */
    public String spell(String number) {
        Matcher parts = PLAIN.matcher(number);
        if (!parts.matches()) {
            return number;
        }
        findSeparators();
        StringBuilder text = new StringBuilder(number);
        if (parts.group(2) != null) {
            text.setCharAt(parts.start(2), point);
        }
        int step = LAKH_COUNTRIES.contains(locale.getCountry()) ? 2 : 3;
        for (int at = parts.end(1) - 3; at > parts.start(1); at -= step) {
            text.insert(at, group);
        }
        return text.toString();
    }

    /** The same, but a whole number stays ungrouped in a column of {@link #areLabels labels}. */
    public String spell(String number, String columnName) {
        return tail(number) == 0 && areLabels(columnName) ? number : spell(number);
    }

    /** A finite figure that was computed in doubles, to a few digits and with {@code ≈} in front if it may not be exact. */
    public String rounded(double figure) {
        BigDecimal given = BigDecimal.valueOf(figure);
        int wholeDigits = given.precision() - given.scale();
        boolean plain = figure == 0 || (wholeDigits <= EXACT_DIGITS && wholeDigits > -SHOWN_DIGITS);
        int digits = plain ? Math.max(SHOWN_DIGITS, wholeDigits + 2) : SHOWN_DIGITS;
        BigDecimal kept = given.round(new MathContext(digits)).stripTrailingZeros();
        String text = plain ? kept.toPlainString() : kept.toString().toLowerCase(Locale.ROOT);
        return (plain && kept.compareTo(given) == 0 ? "" : "≈") + spell(text);
    }

    /** How many characters follow the whole part of a number, which {@link #spell} does not change. */
    static int tail(String number) {
        Matcher parts = PLAIN.matcher(number);
        return parts.matches() ? number.length() - parts.end(1) : 0;
    }

    /** Locale data takes tens of milliseconds to load, which the commonest locales are spared. */
    private void findSeparators() {
        if (point != 0) {
            return;
        }
        if (Set.of("", "en", "en_US", "en_GB").contains(locale.toString())) {
            group = ',';
            point = '.';
        } else {
            DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(
                    Locale.forLanguageTag(locale.stripExtensions().toLanguageTag() + "-u-nu-latn"));
            // Many terminal fonts lack the narrow space.
            group = Character.isSpaceChar(symbols.getGroupingSeparator()) ? '\u00A0' : symbols.getGroupingSeparator();
            point = symbols.getDecimalSeparator();
        }
    }
}
