package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Delimited text as a query. One pass over the whole file settles the columns and their types, and DuckDB's reader is
 * left nothing to guess. It reads the file itself if that is standard CSV, and a tidied copy if not.
 */
final class CsvTable {
    private static final int DUCKDB_LINE_LIMIT = 2_000_000;

    private final Path file;
    private final CsvLayout layout;
    private final List<ColumnProfile> columns = new ArrayList<>();
    private final List<String> first;
    private final boolean header;
    private final boolean standard;
    private final long emptyRows;
    private final int longestRecord;
    private long totalsLine;

    static PinnedQuery query(Path file, char usualDelimiter, Scratch scratch, Notes notes) throws IOException {
        CsvLayout layout = CsvLayout.detect(file, usualDelimiter);
        char delimiter = layout.dialect().delimiter();
        CsvTable table;
        try {
            table = new CsvTable(file, layout);
        } catch (CsvRecords.BadQuoteException e) {
            if (delimiter != '\t') {
                throw e;
            }
            table = new CsvTable(file, CsvLayout.of(file, layout.dialect().withoutQuoting()));
            notes.add("double quotes are read as ordinary characters, because they do not enclose whole fields");
        }
        if (delimiter != usualDelimiter && layout.first().size() > 1) {
            notes.add("fields are separated by " + (delimiter == '\t' ? "tabs" : "'" + delimiter + "'"));
        }
        if (layout.dialect().spaced()) {
            notes.add("the space after each separator is not read as part of the field");
        }
        return table.query(scratch, notes);
    }

    CsvTable(Path file, CsvLayout layout) throws IOException {
        this.file = file;
        this.layout = layout;
        this.first = layout.first();
        for (int i = 0; i < first.size(); i++) {
            columns.add(new ColumnProfile(layout.dialect().lineWord()));
        }
        try (CsvRows rows = new CsvRows(file, layout)) {
            if (!rows.next()) {
                throw new IOException("it is empty");
            }
            profileRest(rows);
            standard = rows.isStandard();
            emptyRows = rows.emptyRows();
            longestRecord = rows.record().longestRecord();
        }
        header = firstRowIsHeader();
        if (!header) {
            try (CsvRows rows = new CsvRows(file, layout)) {
                rows.next();
                for (int i = 0; i < columns.size(); i++) {
                    rows.record().addTo(columns.get(i), i);
                }
            }
        }
    }

    private void profileRest(CsvRows rows) throws IOException {
        ColumnProfile[] profiles = columns.toArray(new ColumnProfile[0]);
        CsvRecords record = rows.record();
        while (rows.next()) {
            for (int i = 0; i < profiles.length; i++) {
                record.addTo(profiles[i], i);
            }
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

    PinnedQuery query(Scratch scratch, Notes notes) throws IOException {
        noteStructure(notes);
        List<Integer> kept = new ArrayList<>();
        List<String> written = new ArrayList<>();
        for (int i = 0; i < first.size(); i++) {
            if (!isMargin(i)) {
                kept.add(i);
                written.add(header ? trimmed(first.get(i)) : "");
            }
        }
        List<String> names = ColumnNames.of(written, notes);
        Conventions conventions = Conventions.of(columns, layout.dialect().delimiter() == ';');
        String[] types = new String[first.size()];
        Map<String, String> select = new LinkedHashMap<>();
        for (int k = 0; k < kept.size(); k++) {
            int i = kept.get(k);
            Reading reading = columns.get(i).reading(names.get(k), conventions, notes);
            if (columns.get(i).holdsNumbersAsText()) {
                notes.add(names.get(k), "kept as text, because the sheet stores these numbers as text");
            }
            types[i] = reading.storedType();
            select.put(names.get(k), reading.expression("c" + i));
        }
        return new PinnedQuery(select, reader(types, scratch));
    }

    private void noteStructure(Notes notes) {
        String lineWord = layout.dialect().lineWord();
        if (!layout.title().isEmpty()) {
            notes.add("skipped " + Notes.count(layout.skipped(), lineWord) + " above the header, beginning "
                    + Notes.excerpt(layout.title()));
        }
        if (!header) {
            notes.add("the first row is read as data, so the columns are named column0, column1 and so on");
        }
        if (emptyRows > 0) {
            notes.add("skipped " + Notes.count(emptyRows, "empty row"));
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

    private String reader(String[] types, Scratch scratch) throws IOException {
        StringJoiner declared = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < types.length; i++) {
            declared.add("c" + i + ": '" + (types[i] == null ? "VARCHAR" : types[i]) + "'");
        }
        Path source = standard ? file : tidyCopy(scratch);
        char delimiter = standard ? layout.dialect().delimiter() : ',';
        // Tidying can double a record, by doubling its quotes.
        long lineLimit = 2L * longestRecord + 3L * types.length + 16;
        return "read_csv(" + SqlText.pattern(source, scratch) + ", auto_detect = false, hive_partitioning = false, "
                + "compression = 'none', strict_mode = true, allow_quoted_nulls = false, quote = '\"', escape = '\"', "
                + "delim = '" + delimiter + "', header = " + header + ", columns = " + declared
                + (lineLimit > DUCKDB_LINE_LIMIT
                        ? ", max_line_size = " + lineLimit + ", buffer_size = " + 2 * lineLimit
                        : "")
                + ")";
    }

    private Path tidyCopy(Scratch scratch) throws IOException {
        try (CsvRows rows = new CsvRows(file, layout)) {
            return scratch.write(out -> {
                while (rows.next()) {
                    for (long i = 0; i < rows.nullsBefore(); i++) {
                        out.write('\n');
                    }
                    rows.record().writeTo(out, first.size());
                }
            });
        } finally {
            scratch.discard(file);
        }
    }
}
