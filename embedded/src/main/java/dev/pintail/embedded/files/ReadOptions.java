package dev.pintail.embedded.files;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** What the user has stated about data files. Whatever is absent here is detected. Immutable. */
public final class ReadOptions {
    public static final ReadOptions NONE = new ReadOptions(Map.of());

    private final Map<ReadSetting, List<String>> given = new EnumMap<>(ReadSetting.class);
    private final Map<String, String> types = new LinkedHashMap<>();
    private final List<DatePattern> datePatterns = new ArrayList<>();

    final @Nullable FileForm form;
    final @Nullable Character delimiter;
    final @Nullable Charset encoding;
    final @Nullable Character decimal;
    final @Nullable Integer skip;
    final @Nullable Boolean header;
    final @Nullable String sheet;

    /** The texts of null, in place of the empty field and the usual words. Empty if none is stated. */
    final List<String> nullStrings;

    private ReadOptions(Map<ReadSetting, List<String>> values) {
        for (Map.Entry<ReadSetting, List<String>> entry : values.entrySet()) {
            if (!entry.getValue().isEmpty()) {
                given.put(entry.getKey(), List.copyOf(entry.getValue()));
            }
        }
        form = form(last(ReadSetting.FORMAT));
        delimiter = delimiter(last(ReadSetting.DELIMITER));
        encoding = encoding(last(ReadSetting.ENCODING));
        decimal = decimal(last(ReadSetting.DECIMAL));
        skip = skip(last(ReadSetting.SKIP));
        sheet = last(ReadSetting.SHEET);
        if (given.containsKey(ReadSetting.HEADER) && given.containsKey(ReadSetting.NO_HEADER)) {
            throw new IllegalArgumentException("--input-header and --no-input-header contradict each other");
        }
        header = given.containsKey(ReadSetting.HEADER)
                ? Boolean.TRUE
                : given.containsKey(ReadSetting.NO_HEADER) ? Boolean.FALSE : null;
        nullStrings = all(ReadSetting.NULL_STRING);
        for (String text : nullStrings) {
            if (text.chars().anyMatch(c -> ",\"\r\n".indexOf(c) >= 0)) {
                throw invalid(ReadSetting.NULL_STRING, "text without commas, quotes or line breaks", text);
            }
        }
        for (String format : all(ReadSetting.DATE_FORMAT)) {
            datePatterns.add(new DatePattern(format));
        }
        for (String declaration : all(ReadSetting.TYPE)) {
            addType(declaration);
        }
    }

    /**
     * Checks the values as the user typed them. A setting that takes no value is on if it has any.
     *
     * @throws AdbcException of status {@code INVALID_ARGUMENT}, naming the flag
     */
    public static ReadOptions of(Map<ReadSetting, List<String>> values) throws AdbcException {
        try {
            return new ReadOptions(values);
        } catch (IllegalArgumentException e) {
            throw AdbcException.invalidArgument(String.valueOf(e.getMessage()));
        }
    }

    /** The settings that were stated. */
    Set<ReadSetting> settings() {
        return Set.copyOf(given.keySet());
    }

    private List<String> all(ReadSetting setting) {
        return given.getOrDefault(setting, List.of());
    }

    private @Nullable String last(ReadSetting setting) {
        List<String> values = all(setting);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    private static @Nullable FileForm form(@Nullable String name) {
        FileForm form = name == null ? null : FileForm.of("." + name);
        if (name != null && form == null) {
            throw invalid(ReadSetting.FORMAT, "one of csv, tsv, json, jsonl, parquet, arrow, xlsx", name);
        }
        return form;
    }

    private static @Nullable Character delimiter(@Nullable String text) {
        if (text == null) {
            return null;
        }
        String one = text.equalsIgnoreCase("tab") || text.equals("\\t") ? "\t" : text;
        if (one.length() != 1 || one.charAt(0) > '~' || "\0\"\r\n".contains(one)) {
            throw invalid(ReadSetting.DELIMITER, "one ASCII character other than a quote, or the word tab", text);
        }
        return one.charAt(0);
    }

    private static @Nullable Charset encoding(@Nullable String name) {
        try {
            return name == null ? null : Charset.forName(name.replaceFirst("(?i)^latin-", "latin"));
        } catch (IllegalArgumentException e) {
            throw invalid(ReadSetting.ENCODING, "a name such as utf-8, utf-16le, windows-1251 or shift_jis", name);
        }
    }

    private static @Nullable Character decimal(@Nullable String mark) {
        if (mark != null && !mark.equals(".") && !mark.equals(",")) {
            throw invalid(ReadSetting.DECIMAL, "'.' or ','", mark);
        }
        return mark == null ? null : mark.charAt(0);
    }

    private static @Nullable Integer skip(@Nullable String count) {
        if (count != null && !count.matches("\\d{1,9}")) {
            throw invalid(ReadSetting.SKIP, "a number of lines", count);
        }
        return count == null ? null : Integer.valueOf(count);
    }

    private void addType(String declaration) {
        int equals = declaration.lastIndexOf('=');
        String type = declaration.substring(equals + 1).strip();
        if (equals <= 0 || !type.matches("[A-Za-z][\\w ]*(\\([\\d, ]+\\))?(\\[\\d*])*")) {
            throw invalid(ReadSetting.TYPE, "COLUMN=TYPE, such as zip=VARCHAR or 'price=DECIMAL(9,2)'", declaration);
        }
        types.put(ColumnNames.fold(declaration.substring(0, equals).strip()), type.toUpperCase(Locale.ROOT));
    }

    /** The stated types as typed, by the column's name in lower case. */
    Map<String, String> types() {
        return types;
    }

    List<DatePattern> datePatterns() {
        return datePatterns;
    }

    /** Whether a row of empty fields is a row of nulls, and not a gap in the table. */
    boolean keepsEmptyRows() {
        return !nullStrings.isEmpty();
    }

    static IllegalArgumentException invalid(ReadSetting setting, String expected, @Nullable String given) {
        return new IllegalArgumentException(setting.flag() + " takes " + expected + ", not '" + given + "'");
    }
}
