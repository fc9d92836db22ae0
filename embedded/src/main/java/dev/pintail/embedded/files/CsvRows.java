package dev.pintail.embedded.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** The records of a file's table, each checked against its layout, without the empty ones unless those are to be kept. */
final class CsvRows implements Closeable {
    private final CsvRecords records;
    private final CsvLayout layout;
    private final int width;
    private final boolean keepsEmpty;
    private long recordsRead;
    private long emptyRows;
    private long emptyBefore;
    private boolean irregular;

    CsvRows(Path file, CsvLayout layout, boolean keepsEmpty) throws IOException {
        this.keepsEmpty = keepsEmpty;
        this.records = new CsvRecords(file, layout.dialect());
        this.layout = layout;
        this.width = layout.first().size();
    }

    boolean next() throws IOException {
        emptyBefore = 0;
        while (records.next()) {
            if (recordsRead++ < layout.skipped()) {
                irregular = true;
            } else if (isGap()) {
                emptyBefore++;
                emptyRows += records.size() > 1 ? 1 : 0;
                irregular |= !records.isEmptyLine();
            } else {
                checkWidth();
                irregular |= records.isEmptyLine();
                return true;
            }
        }
        if (width == 1 && emptyBefore > 0) {
            emptyRows += emptyBefore;
            irregular = true;
        }
        return false;
    }

    private boolean isGap() {
        if (keepsEmpty && recordsRead > layout.skipped() + 1) {
            return width > 1 && records.size() < width && records.isBlankFrom(0);
        }
        return width == 1
                ? records.isEmptyLine()
                : records.isBlankFrom(0) && (records.size() < width || !records.hasQuotes());
    }

    private void checkWidth() throws IOException {
        if (records.size() < width || (records.size() > width && !records.isBlankFrom(width))) {
            throw new IOException("line " + records.line() + " has " + Notes.count(records.size(), "field")
                    + " where the first row has " + width + "; it begins " + Notes.excerpt(records.text(0))
                    + ". If the layout was misjudged, give --delimiter or --skip");
        }
        irregular |= records.size() > width;
    }

    CsvRecords record() {
        return records;
    }

    /** The nulls before this row: in a table of one column, that is what an empty line is. */
    long nullsBefore() {
        return width == 1 ? emptyBefore : 0;
    }

    /** How many of the skipped records might have been rows of nulls. */
    long emptyRows() {
        return emptyRows;
    }

    /** Whether DuckDB finds the same rows in the file as it is. */
    boolean isStandard() {
        return !irregular && records.isStandard();
    }

    @Override
    public void close() throws IOException {
        records.close();
    }
}
