package dev.pintail.embedded.files;

/**
 * How the fields of a file are written.
 *
 * @param quoting whether a field that begins with a double quote is a quoted one
 * @param spaced whether a space follows each delimiter without being part of the field
 * @param sheetWidth the number of columns if the text came from a worksheet, or else 0. A sheet's rows may be short,
 *     and its quoted fields are the text cells
 * @param skip how many lines at the top are not read at all; negative if title rows are to be detected
 */
record CsvDialect(char delimiter, boolean quoting, boolean spaced, int sheetWidth, int skip) {
    static CsvDialect separatedBy(char delimiter, ReadOptions options) {
        return new CsvDialect(delimiter, true, false, 0, skip(options));
    }

    static CsvDialect ofSheet(int width, ReadOptions options) {
        return new CsvDialect(',', true, false, width, skip(options));
    }

    /** Titles are known by the header below them. */
    private static int skip(ReadOptions options) {
        return options.skip != null ? options.skip : options.header != null ? 0 : -1;
    }

    CsvDialect withoutQuoting() {
        return new CsvDialect(delimiter, false, spaced, sheetWidth, skip);
    }

    CsvDialect withSpaces() {
        return new CsvDialect(delimiter, quoting, true, sheetWidth, skip);
    }

    boolean isSheet() {
        return sheetWidth > 0;
    }

    /** What the user calls a place in the file. */
    String lineWord() {
        return isSheet() ? "row" : "line";
    }
}
