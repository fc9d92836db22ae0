package dev.pintail.core.config;

import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A size such as {@code 512MB} or {@code 2GiB}. */
public final class ByteSize {
    private static final Pattern FORM = Pattern.compile("(?i)(\\d{1,12}(?:\\.\\d+)?) ?(?:B|([KMGT])(I?)B?)");

    private ByteSize() {}

    /** In bytes; absent if the text is no size. */
    public static OptionalLong parse(String text) {
        Matcher size = FORM.matcher(text);
        if (!size.matches()) {
            return OptionalLong.empty();
        }
        int power = size.group(2) == null ? 0 : "KMGT".indexOf(size.group(2).toUpperCase(Locale.ROOT)) + 1;
        double unit = Math.pow(power == 0 || size.group(3).isEmpty() ? 1000 : 1024, power);
        return OptionalLong.of((long) (Double.parseDouble(size.group(1)) * unit));
    }
}
