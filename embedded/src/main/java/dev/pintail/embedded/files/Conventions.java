package dev.pintail.embedded.files;

import java.util.List;

/**
 * What a file's unambiguous columns say about its ambiguous ones. Nothing follows from a pair that is both true.
 *
 * @param semicolons whether the delimiter is the one used where the decimal mark is a comma
 */
record Conventions(
        boolean decimalPoint, boolean decimalComma, boolean dayFirst, boolean monthFirst, boolean semicolons) {
    static Conventions of(List<ColumnProfile> columns, boolean semicolons) {
        boolean point = false;
        boolean comma = false;
        boolean day = false;
        boolean month = false;
        for (ColumnProfile column : columns) {
            if (column.isTyped()) {
                point |= column.numbers().needsDecimalPoint();
                comma |= column.numbers().needsDecimalComma();
                day |= column.dates().needsDayFirst();
                month |= column.dates().needsMonthFirst();
            }
        }
        return new Conventions(point, comma, day, month, semicolons);
    }
}
