package dev.pintail.embedded.files;

import java.util.List;

/**
 * What a file's unambiguous columns say about its ambiguous ones. Nothing follows from a pair that is both true.
 *
 * @param semicolons whether the delimiter is the one used where the decimal mark is a comma
 * @param decimalStated whether the user has named the decimal mark
 * @param orderStated whether the user has named the order of day and month
 */
record Conventions(
        boolean decimalPoint,
        boolean decimalComma,
        boolean dayFirst,
        boolean monthFirst,
        boolean semicolons,
        boolean decimalStated,
        boolean orderStated) {
    static Conventions of(List<ColumnProfile> columns, boolean semicolons, ReadOptions options, Notes notes) {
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
        boolean orderStated = false;
        for (DatePattern pattern : options.datePatterns()) {
            if (pattern.isOrdered()) {
                day = pattern.isDayFirst() || (orderStated && day);
                month = !pattern.isDayFirst() || (orderStated && month);
                orderStated = true;
            }
            if (columns.stream().noneMatch(column -> column.isIn(pattern))) {
                notes.add("no column has all its values in the --date-format " + pattern.format());
            }
        }
        if (options.decimal != null) {
            comma = options.decimal == ',';
            point = !comma;
        }
        return new Conventions(point, comma, day, month, semicolons, options.decimal != null, orderStated);
    }
}
