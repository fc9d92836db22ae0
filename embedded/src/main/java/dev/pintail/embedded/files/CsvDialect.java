package dev.pintail.embedded.files;

/**
 * How the fields of a file are written.
 *
 * @param quoting whether a field that begins with a double quote is a quoted one
 * @param spaced whether a space follows each delimiter without being part of the field
 * @param sheetWidth the number of columns if the text came from a worksheet, or else 0. A sheet's rows may be short,
 *     and its quoted fields are the text cells
 */
record CsvDialect(char delimiter, boolean quoting, boolean spaced, int sheetWidth) {
    static CsvDialect separatedBy(char delimiter) {
        return new CsvDialect(delimiter, true, false, 0);
    }

    static CsvDialect ofSheet(int width) {
        return new CsvDialect(',', true, false, width);
    }

    CsvDialect withoutQuoting() {
        return new CsvDialect(delimiter, false, spaced, sheetWidth);
    }

    CsvDialect withSpaces() {
        return new CsvDialect(delimiter, quoting, true, sheetWidth);
    }

    boolean isSheet() {
        return sheetWidth > 0;
    }

    /** What the user calls a place in the file. */
    String lineWord() {
        return isSheet() ? "row" : "line";
    }
}
