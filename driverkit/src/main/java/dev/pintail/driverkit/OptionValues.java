package dev.pintail.driverkit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.TypedKey;

/** Options arrive typed or as text. A value of the wrong form is INVALID_ARGUMENT, and is not quoted: it may be secret. */
public final class OptionValues {
    private OptionValues() {}

    public static boolean flag(String key, Object value) throws AdbcException {
        return switch (value.toString().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw AdbcException.invalidArgument("the option " + key + " takes true or false");
        };
    }

    public static long integer(String key, Object value, long min, long max) throws AdbcException {
        try {
            long number = new BigDecimal(value.toString()).longValueExact();
            if (number >= min && number <= max) {
                return number;
            }
        } catch (NumberFormatException | ArithmeticException notWhole) {
            // Reported below.
        }
        throw AdbcException.invalidArgument("the option " + key + " takes a whole number from " + min + " to " + max);
    }

    /** A key does not tell its type, so each form of the value is offered to it in turn. */
    public static <T> T as(TypedKey<T> key, Object value) throws AdbcException {
        List<Object> forms = new ArrayList<>(List.of(value, value.toString()));
        if (value instanceof Integer || value instanceof Long) {
            long number = ((Number) value).longValue();
            forms.add(number);
            forms.add((double) number);
            if (number == (int) number) {
                forms.add((int) number);
            }
        }
        for (Object form : forms) {
            try {
                return Objects.requireNonNull(key.get(Map.of(key.getKey(), form)));
            } catch (ClassCastException otherType) {
                // The next form may fit.
            }
        }
        throw AdbcException.invalidArgument("the option " + key.getKey() + " has another type");
    }
}
