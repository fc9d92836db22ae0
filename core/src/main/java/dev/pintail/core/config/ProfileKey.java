package dev.pintail.core.config;

import dev.pintail.spi.Adapter;
import dev.pintail.spi.Option;
import java.util.Locale;
import java.util.Optional;

/** The keys of a profile that are not options of its adapter. Each is a long flag's name with {@code _} for {@code -}. */
public enum ProfileKey {
    ADAPTER(ValueForm.TEXT, Use.CONNECTION),
    CONN_STR(ValueForm.TEXTS, Use.CONNECTION),
    READ_ONLY(ValueForm.SWITCH, Use.CONNECTION),
    NO_PROMPT(ValueForm.SWITCH, Use.CONNECTION),
    WARNING_COLOR(ValueForm.COLOR, Use.CONNECTION),
    GUARD(ValueForm.SWITCH, Use.CONNECTION),

    LIMIT(ValueForm.ROWS, Use.IDE_AND_QUERY),
    OUTPUT(ValueForm.TEXT, Use.IDE_AND_QUERY),

    THEME(ValueForm.TEXT, Use.IDE),
    KEYMAP_NAME(ValueForm.TEXTS, Use.IDE),
    VIEWER_MAX_ROWS(ValueForm.ROWS, Use.IDE),
    SHOW_FILES(ValueForm.TEXT, Use.IDE),
    LOCALE(ValueForm.LOCALE, Use.IDE),
    RESULT_MEMORY(ValueForm.SIZE, Use.IDE),
    RESULT_DISK(ValueForm.SIZE, Use.IDE),
    NO_WRITE_HISTORY(ValueForm.SWITCH, Use.IDE),
    NO_DOWNLOAD_TZDATA(ValueForm.SWITCH, Use.IDE),
    SHOW_S3(ValueForm.TEXT, Use.IGNORED),

    COMMAND(ValueForm.TEXTS, Use.QUERY),
    FILE(ValueForm.TEXTS, Use.QUERY),
    PARAM(ValueForm.TEXTS, Use.QUERY),
    RESULT(ValueForm.RESULT, Use.QUERY),
    ON_ERROR(ValueForm.ON_ERROR, Use.QUERY),
    TIMEOUT(ValueForm.SECONDS, Use.QUERY),
    SINGLE_TRANSACTION(ValueForm.SWITCH, Use.QUERY),
    STATS(ValueForm.SWITCH, Use.QUERY),

    FORMAT(ValueForm.FORMAT, Use.PRINTING),
    CSV(ValueForm.SWITCH, Use.PRINTING),
    JSON(ValueForm.SWITCH, Use.PRINTING),
    JSONL(ValueForm.SWITCH, Use.PRINTING),
    MARKDOWN(ValueForm.SWITCH, Use.PRINTING),
    VERTICAL(ValueForm.SWITCH, Use.PRINTING),
    TUPLES_ONLY(ValueForm.SWITCH, Use.PRINTING),
    NO_HEADER(ValueForm.SWITCH, Use.PRINTING),
    NO_FOOTER(ValueForm.SWITCH, Use.PRINTING),
    NO_ALIGN(ValueForm.SWITCH, Use.PRINTING),
    NULL_STRING(ValueForm.TEXT, Use.PRINTING),
    DISPLAY_ROWS(ValueForm.ROWS, Use.PRINTING),
    COLOR(ValueForm.WHEN, Use.PRINTING),
    ESCAPE_FORMULAS(ValueForm.SWITCH, Use.PRINTING);

    /** Which commands heed a key. The others tolerate it. */
    public enum Use {
        CONNECTION,
        IDE,
        QUERY,
        IDE_AND_QUERY,
        /** Every command that connects and prints rows. */
        PRINTING,
        /** Harlequin's, for something that Pintail does not have. */
        IGNORED
    }

    private final ValueForm form;
    private final Use use;

    ProfileKey(ValueForm form, Use use) {
        this.form = form;
        this.use = use;
    }

    public static Optional<ProfileKey> named(String key) {
        for (ProfileKey known : values()) {
            if (known.key().equals(key)) {
                return Optional.of(known);
            }
        }
        return Optional.empty();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String flag() {
        return "--" + key().replace('_', '-');
    }

    public ValueForm form() {
        return form;
    }

    public Use use() {
        return use;
    }

    /** The key of an adapter's option. As with flags, the adapter's name goes in front of one that is taken. */
    public static String of(Adapter adapter, Option option) {
        String key = Setting.keyOf(option.name());
        return named(key).isPresent() ? Setting.keyOf(adapter.name()) + "_" + key : key;
    }
}
