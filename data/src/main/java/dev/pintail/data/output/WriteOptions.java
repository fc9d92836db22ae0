package dev.pintail.data.output;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a result is written. Each format takes what applies to it.
 *
 * @param nullString the text of null; absent means the format's own
 * @param displayRows the most rows that a text layout prints; negative means all
 * @param color whether text layouts use bold and dim
 * @param terminal whether the bytes reach a terminal, where control characters must be shown escaped
 * @param notes takes notices for the user, without the {@code note: } in front
 */
public record WriteOptions(
        boolean header,
        boolean footer,
        boolean align,
        @Nullable String nullString,
        long displayRows,
        boolean color,
        boolean terminal,
        Consumer<String> notes) {

    /** Header, footer and alignment; every row; no colour. */
    public static WriteOptions defaults(Consumer<String> notes) {
        return new WriteOptions(true, true, true, null, -1, false, false, notes);
    }
}
