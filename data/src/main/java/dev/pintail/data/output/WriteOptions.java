package dev.pintail.data.output;

import dev.pintail.data.text.MomentFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a result is written. Each format takes what applies to it. Immutable. */
public final class WriteOptions {
    private final Consumer<String> notes;
    private boolean header = true;
    private boolean footer = true;
    private boolean align = true;
    private @Nullable String nullString;
    private long displayRows = -1;
    private boolean color;
    private boolean terminal;
    private @Nullable Character delimiter;
    private boolean quoteAll;
    private char quote = '"';
    private @Nullable Character escape;
    private boolean escapeFormulas;
    private @Nullable MomentFormat dateFormat;
    private @Nullable MomentFormat timestampFormat;
    private @Nullable Compression compression;
    private Map<Tuning, String> tunings = Map.of();
    private String sheet = "Sheet1";
    private List<String> table = List.of("result");
    private SqlDialect dialect = SqlDialect.DUCKDB;

    private WriteOptions(Consumer<String> notes) {
        this.notes = notes;
    }

    /** Header, footer and alignment; every row; no colour. */
    public static WriteOptions defaults(Consumer<String> notes) {
        return new WriteOptions(notes);
    }

    private WriteOptions with(Consumer<WriteOptions> change) {
        WriteOptions copy = new WriteOptions(notes);
        copy.header = header;
        copy.footer = footer;
        copy.align = align;
        copy.nullString = nullString;
        copy.displayRows = displayRows;
        copy.color = color;
        copy.terminal = terminal;
        copy.delimiter = delimiter;
        copy.quoteAll = quoteAll;
        copy.quote = quote;
        copy.escape = escape;
        copy.escapeFormulas = escapeFormulas;
        copy.dateFormat = dateFormat;
        copy.timestampFormat = timestampFormat;
        copy.compression = compression;
        copy.tunings = tunings;
        copy.sheet = sheet;
        copy.table = table;
        copy.dialect = dialect;
        change.accept(copy);
        return copy;
    }

    /** Takes notices for the user, without the {@code note: } in front. */
    public Consumer<String> notes() {
        return notes;
    }

    public boolean header() {
        return header;
    }

    public WriteOptions withHeader(boolean value) {
        return with(copy -> copy.header = value);
    }

    public boolean footer() {
        return footer;
    }

    public WriteOptions withFooter(boolean value) {
        return with(copy -> copy.footer = value);
    }

    public boolean align() {
        return align;
    }

    public WriteOptions withAlign(boolean value) {
        return with(copy -> copy.align = value);
    }

    /** The text of null; absent means the format's own. */
    public @Nullable String nullString() {
        return nullString;
    }

    public WriteOptions withNullString(@Nullable String value) {
        return with(copy -> copy.nullString = value);
    }

    /** The most rows that a text layout prints; negative means all. */
    public long displayRows() {
        return displayRows;
    }

    public WriteOptions withDisplayRows(long value) {
        return with(copy -> copy.displayRows = value);
    }

    /** Whether text layouts use bold and dim. */
    public boolean color() {
        return color;
    }

    public WriteOptions withColor(boolean value) {
        return with(copy -> copy.color = value);
    }

    /** Whether the bytes reach a terminal, where control characters must be shown escaped. */
    public boolean terminal() {
        return terminal;
    }

    public WriteOptions withTerminal(boolean value) {
        return with(copy -> copy.terminal = value);
    }

    /** ASCII, and no letter, digit, quote or line break; absent means the format's own. */
    public @Nullable Character delimiter() {
        return delimiter;
    }

    public WriteOptions withDelimiter(@Nullable Character value) {
        return with(copy -> copy.delimiter = value);
    }

    /** Whether every field but a null is quoted. */
    public boolean quoteAll() {
        return quoteAll;
    }

    public WriteOptions withQuoteAll(boolean value) {
        return with(copy -> copy.quoteAll = value);
    }

    /** What goes round a field. */
    public char quote() {
        return quote;
    }

    public WriteOptions withQuote(char value) {
        return with(copy -> copy.quote = value);
    }

    /** What goes before a quote, and before itself, within quotes: the quote, unless another was chosen. */
    public char escape() {
        return escape == null ? quote : escape;
    }

    public WriteOptions withEscape(char value) {
        return with(copy -> copy.escape = value);
    }

    /** Whether text that a spreadsheet would run gets an apostrophe in front. */
    public boolean escapeFormulas() {
        return escapeFormulas;
    }

    public WriteOptions withEscapeFormulas(boolean value) {
        return with(copy -> copy.escapeFormulas = value);
    }

    /** Absent means ISO 8601. */
    public @Nullable MomentFormat dateFormat() {
        return dateFormat;
    }

    public WriteOptions withDateFormat(@Nullable MomentFormat value) {
        return with(copy -> copy.dateFormat = value);
    }

    /** Absent means ISO 8601. */
    public @Nullable MomentFormat timestampFormat() {
        return timestampFormat;
    }

    public WriteOptions withTimestampFormat(@Nullable MomentFormat value) {
        return with(copy -> copy.timestampFormat = value);
    }

    /** The one that was chosen, or else the format's {@code usual} one. */
    public Compression compression(Compression usual) {
        return compression == null ? usual : compression;
    }

    public WriteOptions withCompression(@Nullable Compression value) {
        return with(copy -> copy.compression = value);
    }

    /** The value that was chosen, or else the {@linkplain Tuning#usual usual} one. */
    public String tuning(Tuning tuning) {
        return tunings.getOrDefault(tuning, tuning.usual());
    }

    /** For a tuning that takes a whole number. */
    public OptionalInt wholeTuning(Tuning tuning) {
        return tuning(tuning).isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(tuning(tuning)));
    }

    /** The value must meet the tuning's {@linkplain Tuning#expectation expectation}. */
    public WriteOptions withTuning(Tuning tuning, String value) {
        Map<Tuning, String> more = new HashMap<>(tunings);
        more.put(tuning, value);
        return with(copy -> copy.tunings = more);
    }

    /** The name of a workbook's sheet. */
    public String sheet() {
        return sheet;
    }

    public WriteOptions withSheet(String value) {
        return with(copy -> copy.sheet = value);
    }

    /** The table that statements insert into, after its schema if it has one. Unquoted. */
    public List<String> table() {
        return table;
    }

    public WriteOptions withTable(List<String> value) {
        return with(copy -> copy.table = List.copyOf(value));
    }

    public SqlDialect dialect() {
        return dialect;
    }

    public WriteOptions withDialect(SqlDialect value) {
        return with(copy -> copy.dialect = value);
    }
}
