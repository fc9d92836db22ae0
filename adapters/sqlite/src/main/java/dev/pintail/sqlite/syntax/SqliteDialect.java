package dev.pintail.sqlite.syntax;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import java.util.List;

/** SQLite's SQL. */
public final class SqliteDialect {
    private static final String RESERVED = "add alter autoincrement collate commit current_date current_time"
            + " current_timestamp deferrable escape index indexed isnull nothing notnull raise returning to transaction";

    private static final String OTHER = "abort action after always analyze attach before conflict database deferred"
            + " detach do each exclude exclusive fail generated glob groups ignore immediate initially instead match"
            + " materialized no of others plan pragma query regexp reindex release restrict rowid savepoint stored"
            + " strict temp ties vacuum virtual without";

    public static final Dialect INSTANCE = Dialect.standard()
            .with(Feature.BACKTICK_IDENTIFIERS, Feature.BRACKET_IDENTIFIERS, Feature.TRIGGER_BODIES)
            .withReservedWords(List.of(RESERVED.split(" ")))
            .withKeywords(List.of(OTHER.split(" ")));

    private SqliteDialect() {}

    public static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    public static String name(String name) {
        return INSTANCE.quote(name);
    }

    /** The name that an identifier stands for, in any of SQLite's quotes or none. */
    public static String unquote(String identifier) {
        String mark = identifier.substring(0, 1);
        if (identifier.length() < 2 || !"\"'`[".contains(mark)) {
            return identifier;
        }
        String inner = identifier.substring(1, identifier.length() - 1);
        return mark.equals("[") ? inner : inner.replace(mark + mark, mark);
    }
}
