package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/**
 * One file of delimited text, after a pass over all of it. DuckDB reads the file itself if that is standard CSV, and a
 * tidied copy if not.
 */
final class CsvFile {
    private static final int DUCKDB_LINE_LIMIT = 2_000_000;

    private final Path file;
    private final CsvLayout layout;
    private final ReadOptions options;
    private final List<String> nulls = new ArrayList<>();
    private final List<ColumnProfile> columns = new ArrayList<>();
    private final List<String> first;
    private final boolean header;
    private final boolean standard;
    private final boolean pairedLineEnds;
    private final long emptyRows;
    private final int longestRecord;
    private long rowCount;
    private long totalsLine;

    /** The fields that are columns, and their names. */
    private final List<Integer> kept = new ArrayList<>();

    private final List<String> names;

    static CsvFile read(Part part, Inspection shared, Notes notes) throws IOException {
        ReadOptions options = shared.options;
        Path file = Utf8File.of(part.file(), options.encoding, shared.scratch, notes);
        char usual = options.delimiter != null ? options.delimiter : part.form() == FileForm.TSV ? '\t' : ',';
        CsvLayout layout = CsvLayout.detect(file, usual, options);
        char delimiter = layout.dialect().delimiter();
        if (delimiter != usual && layout.first().size() > 1) {
            notes.add("fields are separated by " + (delimiter == '\t' ? "tabs" : "'" + delimiter + "'")
                    + "; --delimiter names another");
        }
        if (layout.dialect().spaced()) {
            notes.add("the space after each separator is not read as part of the field");
        }
        try {
            return new CsvFile(file, layout, part, options, notes);
        } catch (CsvRecords.BadQuoteException e) {
            if (delimiter != '\t') {
                throw e;
            }
            notes.add("double quotes are read as ordinary characters, because they do not enclose whole fields");
            return new CsvFile(file, CsvLayout.of(file, layout.dialect().withoutQuoting()), part, options, notes);
        }
    }

    CsvFile(Path file, CsvLayout layout, Part part, ReadOptions options, Notes notes) throws IOException {
        this.file = file;
        this.layout = layout;
        this.options = options;
        this.first = layout.first();
        for (String text : dialect().isSheet() ? List.<String>of() : options.nullStrings) {
            if (text.indexOf(dialect().delimiter()) < 0) {
                nulls.add(text);
            }
        }
        if (nulls.isEmpty()) {
            nulls.add("");
        }
        for (int i = 0; i < first.size(); i++) {
            columns.add(new ColumnProfile(line -> part.place(layout.dialect().lineWord(), line), options));
        }
        try (CsvRows rows = rows()) {
            if (!rows.next()) {
                throw new IOException(dialect().skip() > 0 ? "nothing is left after --skip" : "it is empty");
            }
            profile(rows, Long.MAX_VALUE);
            standard = rows.isStandard();
            pairedLineEnds = rows.record().endsLinesWithPairs();
            emptyRows = rows.emptyRows();
            longestRecord = rows.record().longestRecord();
        }
        noteStructure(notes);
        header = options.header != null ? options.header : firstRowIsHeader();
        if (!header) {
            try (CsvRows rows = rows()) {
                profile(rows, 1);
            }
        }
        if (!header && options.header == null) {
            notes.add("the first row is read as data, so the columns are named column0, column1 and so on; "
                    + "--input-header makes it the header");
        }
        List<String> written = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            if (!isMargin(i)) {
                kept.add(i);
                written.add(header ? trimmed(first.get(i)) : "");
            }
        }
        names = ColumnNames.of(written, notes);
    }

    private CsvRows rows() throws IOException {
        return new CsvRows(file, layout, options.keepsEmptyRows());
    }

    private void profile(CsvRows rows, long most) throws IOException {
        ColumnProfile[] profiles = columns.toArray(new ColumnProfile[0]);
        byte[][] nullFields = new byte[nulls.size()][];
        Arrays.setAll(nullFields, i -> nulls.get(i).getBytes(StandardCharsets.UTF_8));
        CsvRecords record = rows.record();
        for (long read = 0; read < most && rows.next(); read++) {
            for (int i = 0; i < profiles.length; i++) {
                record.addTo(profiles[i], i, nullFields);
            }
            rowCount += 1 + rows.nullsBefore();
            totalsLine = record.beginsWithLabel() && isTotal(record.text(0)) ? record.line() : 0;
        }
    }

    private static boolean isTotal(String cell) {
        return switch (cell.strip().toLowerCase(Locale.ROOT)) {
            case "total", "totals", "total:", "grand total", "sum" -> true;
            default -> false;
        };
    }

    /** It is, unless it has a value wherever the rows below have numbers or dates. */
    private boolean firstRowIsHeader() {
        int values = 0;
        int years = 0;
        boolean alone = true;
        for (int i = 0; i < first.size(); i++) {
            String cell = first.get(i);
            boolean data = ColumnProfile.isData(cell);
            alone &= columns.get(i).isEmpty() && data;
            if (columns.get(i).isTyped() && !cell.isBlank() && !ColumnProfile.isNullMarker(cell)) {
                if (!columns.get(i).accepts(cell)) {
                    return true;
                }
                values++;
                years += CsvLayout.isYear(cell) && first.indexOf(cell) == i ? 1 : 0;
            }
        }
        return !alone && (values == 0 || (years == values && years > 1));
    }

    CsvDialect dialect() {
        return layout.dialect();
    }

    List<String> names() {
        return names;
    }

    /** Whether what DuckDB reads has CRLF. It judges that once for all the files of a reader. */
    boolean hasPairedLineEnds() {
        return standard && pairedLineEnds;
    }

    long rowCount() {
        return rowCount;
    }

    /** Hands over the profile of each named column. */
    List<ColumnProfile> takeProfiles() {
        List<ColumnProfile> named = kept.stream().map(columns::get).toList();
        columns.clear();
        return named;
    }

    /** The line of a row counted from 0. */
    long lineOf(long row) throws IOException {
        try (CsvRows rows = rows()) {
            long at = header ? -2 : -1;
            while (at < row && rows.next()) {
                at += 1 + rows.nullsBefore();
            }
            return rows.record().line();
        }
    }

    private void noteStructure(Notes notes) {
        String lineWord = layout.dialect().lineWord();
        if (!layout.title().isEmpty()) {
            notes.add("skipped " + Notes.count(layout.skipped(), lineWord) + " above the header, beginning "
                    + Notes.excerpt(layout.title()) + "; --skip sets how many");
        }
        if (emptyRows > 0) {
            notes.add(
                    "skipped " + Notes.count(emptyRows, "empty row") + "; --input-null-string '' keeps rows of nulls");
        }
        if (totalsLine > 0 && first.size() > 1) {
            notes.add(lineWord + " " + totalsLine + " looks like a row of totals; it is read like any other");
        }
    }

    /** A column with neither a name nor a value, as a trailing delimiter or a sheet's margin leaves. */
    private boolean isMargin(int column) {
        return header
                && first.size() > 1
                && first.get(column).isEmpty()
                && columns.get(column).isEmpty();
    }

    private static String trimmed(String name) {
        return name.replace('\u00A0', ' ').strip();
    }

    /** The arguments of read_csv after the file. Each named column is called by its position among {@code all}. */
    String readerSettings(List<Integer> positions, List<PinnedQuery.Column> all) {
        StringJoiner declared = new StringJoiner(", ", "{", "}");
        for (int i = 0, named = 0; i < first.size(); i++) {
            if (named < kept.size() && kept.get(named) == i) {
                PinnedQuery.Column column = all.get(positions.get(named++));
                declared.add(column.source() + ": "
                        + SqlText.literal(column.reading().storedType()));
            } else {
                declared.add("margin" + i + ": 'VARCHAR'");
            }
        }
        // Tidying can double a record, by doubling its quotes.
        long lineLimit = 2L * longestRecord + 3L * first.size() + 16;
        return "auto_detect = false, hive_partitioning = false, compression = 'none', strict_mode = true, "
                + "allow_quoted_nulls = false, quote = '\"', escape = '\"', delim = "
                + SqlText.literal(standard ? String.valueOf(dialect().delimiter()) : ",")
                + ", nullstr = " + SqlText.list(nulls) + ", header = " + header + ", columns = " + declared
                + (lineLimit > DUCKDB_LINE_LIMIT
                        ? ", max_line_size = " + lineLimit + ", buffer_size = " + 2 * lineLimit
                        : "");
    }

    /** The file that DuckDB reads. */
    Path source(Inspection shared) throws IOException {
        if (standard) {
            return file;
        }
        // DuckDB takes an empty line for a row only where that is the text of null.
        byte[] emptyLine = (nulls.contains("") ? "\n" : "\"\"\n").getBytes(StandardCharsets.UTF_8);
        try (CsvRows rows = rows()) {
            return shared.scratch.write(out -> {
                while (rows.next()) {
                    for (long i = 0; i < rows.nullsBefore(); i++) {
                        out.write(emptyLine);
                    }
                    if (rows.record().isEmptyLine()) {
                        out.write(emptyLine);
                    } else {
                        rows.record().writeTo(out, first.size());
                    }
                }
            });
        } finally {
            shared.replaced(file);
        }
    }
}
