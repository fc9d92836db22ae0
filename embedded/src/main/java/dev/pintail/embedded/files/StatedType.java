package dev.pintail.embedded.files;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A type that the user gave a column. DuckDB's casts round and cut, so every value is compared with its text first.
 *
 * @param name as DuckDB spells it
 */
record StatedType(String name) {
    private static final Pattern NUMERIC =
            Pattern.compile("U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|BIGNUM|DECIMAL[(\\d,)]*|FLOAT|DOUBLE");
    private static final String CLOCK = "(\\d\\d?:\\d\\d)(:\\d\\d)?(?:\\.(\\d+))? ?(Z|UTC|[-+][\\d:]+)?";
    private static final Pattern MOMENT =
            Pattern.compile("\\d{4,}-\\d\\d?-\\d\\d?(?: \\(BC\\))?(?:[ T]" + CLOCK + ")?");
    private static final Pattern TIME = Pattern.compile(CLOCK);

    /** A plain DECIMAL is DECIMAL(18,3), as in DuckDB. */
    static StatedType of(String typed, Statements duckDb) throws IOException {
        return new StatedType(
                duckDb.rows("SELECT typeof(CAST(NULL AS " + typed + "))").get(0).get(0));
    }

    boolean isText() {
        return name.equals("VARCHAR");
    }

    boolean isNumber() {
        return NUMERIC.matcher(name).matches();
    }

    boolean isMoment() {
        return (name.equals("DATE") || name.startsWith("TIMESTAMP")) && !name.endsWith("]");
    }

    /** Fails at the first value of the column that this type would change or cannot hold. */
    void check(PinnedQuery query, PinnedQuery.Column column, Statements duckDb) throws IOException {
        String text = column.reading().conversion().replace(Reading.TEXT, column.source());
        List<String> bad = duckDb.first(
                "SELECT n, raw, text, held, (held IS NULL)::INT FROM (SELECT row_number() OVER () AS n, "
                        + column.source()
                        + " AS raw, " + text + " AS text, TRY_CAST(" + text + " AS " + name + ")::VARCHAR AS held FROM "
                        + query.from() + ") WHERE text IS DISTINCT FROM held",
                row -> row.get(4).equals("1") || !keeps(row.get(2), row.get(3)));
        if (!bad.isEmpty()) {
            String held = bad.get(3);
            throw new IOException(
                    query.places().of(Long.parseLong(bad.get(0)) - 1) + " has " + Notes.excerpt(bad.get(1))
                            + " in column " + SqlText.name(column.name()) + ", which " + name
                            + (held.isEmpty() ? " cannot hold" : " would turn into " + Notes.excerpt(held))
                            + "; give another --type" + (isMoment() ? " or a --date-format" : ""));
        }
    }

    /** Whether a value that prints as {@code held} is what {@code text} says. */
    boolean keeps(String text, String held) {
        if (isNumber()) {
            return keepsNumber(text, held);
        }
        if (isMoment() || (name.startsWith("TIME") && !name.endsWith("]"))) {
            return keepsMoment(text);
        }
        return switch (name) {
            case "BOOLEAN", "UUID", "BLOB", "JSON" -> true;
            case "INTERVAL" -> !text.matches(".*\\.(\\d{6}0*[1-9].*|\\d+ *[a-zA-Z].*)");
            default -> text.replaceAll("[ \"']", "").equalsIgnoreCase(held.replaceAll("[ \"']", ""));
        };
    }

    private boolean keepsNumber(String text, String held) {
        if (held.endsWith("nan") || held.endsWith("inf")) {
            return text.toLowerCase(Locale.ROOT).matches("[-+]?(nan|inf|infinity)");
        }
        try {
            BigDecimal written = new BigDecimal(text);
            if (written.compareTo(new BigDecimal(held)) == 0) {
                return true;
            }
            // Programs print a float with more digits than it needs.
            boolean single = name.equals("FLOAT");
            return (single || name.equals("DOUBLE"))
                    && new BigDecimal(single ? (double) Float.parseFloat(held) : Double.parseDouble(held))
                                    .round(new MathContext(written.precision(), RoundingMode.HALF_EVEN))
                                    .compareTo(written)
                            == 0;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private boolean keepsMoment(String text) {
        Matcher parts = (isMoment() ? MOMENT : TIME).matcher(text);
        if (!parts.matches()) {
            return text.toLowerCase(Locale.ROOT).matches("-?infinity");
        }
        String fraction = parts.group(3) == null ? "" : parts.group(3).replaceFirst("0+$", "");
        boolean midnight = parts.group(1) == null || (parts.group(1) + parts.group(2)).matches("[0:]+(null)?");
        int digits = name.equals("DATE") || name.endsWith("_S")
                ? 0
                : name.endsWith("_MS") ? 3 : name.endsWith("_NS") ? 9 : 6;
        boolean zoned = name.contains("ZONE") || name.contains("TZ");
        return fraction.length() <= digits && (zoned || parts.group(4) == null) && (midnight || !name.equals("DATE"));
    }
}
