package dev.pintail.data.text;

/** What a column's values are, as far as a format that writes their text must know. */
public enum ValueKind {
    BOOLEAN,
    INTEGER,
    DECIMAL,
    /** Of 32 bits or fewer. */
    FLOAT,
    DOUBLE,
    TEXT,
    BLOB,
    DATE,
    TIME,
    TIMESTAMP,
    TIMESTAMP_WITH_ZONE,
    LIST,
    /** A struct, map, union or variant. */
    COMPOSITE,
    OTHER;

    static ValueKind of(Printer printer) {
        if (printer instanceof EncodedPrinter encoded) {
            return of(encoded.values);
        } else if (printer instanceof NumberPrinter number) {
            return ofNumber(number);
        } else if (printer instanceof TemporalPrinter.Timestamp timestamp) {
            return timestamp.zone == null ? TIMESTAMP : TIMESTAMP_WITH_ZONE;
        } else if (printer instanceof TemporalPrinter.Date) {
            return DATE;
        } else if (printer instanceof TemporalPrinter.Time) {
            return TIME;
        } else if (printer instanceof BytesPrinter.Text) {
            return TEXT;
        } else if (printer instanceof BytesPrinter.Blob) {
            return BLOB;
        } else if (printer instanceof ListPrinter) {
            return LIST;
        }
        return printer.isNested() ? COMPOSITE : OTHER;
    }

    private static ValueKind ofNumber(NumberPrinter printer) {
        if (printer instanceof NumberPrinter.Floating floating) {
            return floating.isDouble() ? DOUBLE : FLOAT;
        } else if (printer instanceof NumberPrinter.WholeOrReal) {
            return DOUBLE;
        } else if (printer instanceof NumberPrinter.Wide wide) {
            return wide.scale > 0 ? DECIMAL : INTEGER;
        }
        return printer instanceof NumberPrinter.Bool ? BOOLEAN : INTEGER;
    }
}
