package dev.pintail.core.config;

import dev.pintail.data.format.Format;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/** What a profile key or its flag takes. */
public enum ValueForm {
    SWITCH("true or false"),
    TEXT("text"),
    TEXTS("a string or an array of strings"),
    ROWS("a whole number, or -1 for all rows"),
    SECONDS("a number of seconds above 0"),
    SIZE("a size of 1MB or more, such as 512MB or 2GiB"),
    FORMAT("the name of a format, such as table, csv, json or parquet"),
    WHEN("never, auto or always"),
    ON_ERROR("stop or continue"),
    RESULT("all, last or a number from 1"),
    LOCALE("a locale such as en_US.UTF-8, de-CH or C"),
    COLOR("red, orange, yellow, green, cyan, blue, purple, magenta or #RRGGBB");

    private static final long LEAST_BYTES = 1_000_000;

    private final String expected;

    ValueForm(String expected) {
        this.expected = expected;
    }

    /** Words that follow "takes". */
    public String expected() {
        return expected;
    }

    public boolean accepts(String value) {
        return switch (this) {
            case SWITCH -> value.matches("(?i)true|false");
            case TEXT, TEXTS -> value.indexOf('\0') < 0;
            case ROWS -> value.matches("-1|[0-9]{1,18}");
            case SECONDS -> value.matches("(?=.*[1-9])([0-9]{1,9}(\\.[0-9]{0,9})?|\\.[0-9]{1,9})");
            case SIZE -> ByteSize.parse(value).orElse(0) >= LEAST_BYTES;
            case FORMAT -> Format.named(value.toLowerCase(Locale.ROOT)).isPresent();
            case WHEN -> value.matches("(?i)never|auto|always");
            case ON_ERROR -> value.matches("(?i)stop|continue");
            case RESULT -> value.matches("(?i)all|last|[1-9][0-9]{0,8}");
            case LOCALE -> locale(value).isPresent();
            case COLOR -> color(value).isPresent();
        };
    }

    /** A POSIX name or a language tag. {@code C} and {@code POSIX} are the root locale. */
    public static Optional<Locale> locale(String name) {
        String tag = name.replaceFirst("[.@].*", "").replace('_', '-');
        if (tag.equals("C") || tag.equals("POSIX")) {
            return Optional.of(Locale.ROOT);
        }
        Locale locale = Locale.forLanguageTag(tag);
        boolean known = List.of(Locale.getISOLanguages()).contains(locale.getLanguage())
                && (locale.getCountry().isEmpty()
                        || locale.getCountry().length() == 3
                        || List.of(Locale.getISOCountries()).contains(locale.getCountry()));
        return known ? Optional.of(locale) : Optional.empty();
    }

    /** As {@code 0xRRGGBB}. */
    public static OptionalInt color(String name) {
        String digits = switch (name.toLowerCase(Locale.ROOT)) {
            case "red" -> "#d73a3a";
            case "orange" -> "#e8862a";
            case "yellow" -> "#e5c33b";
            case "green" -> "#3fa35b";
            case "cyan" -> "#2fb3c4";
            case "blue" -> "#3b78d8";
            case "purple" -> "#8e5bd6";
            case "magenta" -> "#cf4bb0";
            default -> name.replaceFirst("^#(.)(.)(.)$", "#$1$1$2$2$3$3");
        };
        return digits.matches("#\\p{XDigit}{6}")
                ? OptionalInt.of(Integer.parseInt(digits.substring(1), 16))
                : OptionalInt.empty();
    }
}
