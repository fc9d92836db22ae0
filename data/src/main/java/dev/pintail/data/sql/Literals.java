package dev.pintail.data.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.data.output.SqlDialect;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueKind;
import dev.pintail.data.text.ValueText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;

/** Values as SQL that one database turns back into the same values, in a column of the fitting type. */
record Literals(SqlDialect dialect) {
    /** A longer number could be taken for a double. As a string it is cast straight to the column's type. */
    private static final int LONGEST_BARE_NUMBER = 18;

    String of(ValueText column, int row) {
        String text = column.text(row);
        if (text == null) {
            return "NULL";
        } else if (column.isMixed()) {
            // Only SQLite has a column that keeps each value's type.
            ValueText.Items held = column.held(row);
            return dialect == SqlDialect.SQLITE ? of(held.values(), held.start()) : string(text, column);
        }
        return switch (column.kind()) {
            case BOOLEAN -> text.equals("true") ? "TRUE" : "FALSE";
            case INTEGER, DECIMAL -> isBare(text, column.kind()) ? text : quoted(text);
            case FLOAT, DOUBLE -> floating(text, column.kind());
            case BLOB -> blob(HexFormat.of().formatHex(column.bytes(row)));
            default ->
                dialect == SqlDialect.DUCKDB ? castable(column, row) : string(foreignText(column, row, text), column);
        };
    }

    private boolean isBare(String number, ValueKind kind) {
        return switch (dialect) {
            case POSTGRESQL -> true;
            case DUCKDB -> number.length() <= LONGEST_BARE_NUMBER;
            case SQLITE -> kind == ValueKind.INTEGER && new BigInteger(number).bitLength() < Long.SIZE;
        };
    }

    private String floating(String text, ValueKind kind) {
        boolean finite = !text.endsWith("nan") && !text.endsWith("inf");
        return switch (dialect) {
            // Without an exponent it would be a decimal, whose cast can miss the nearest double.
            case DUCKDB -> !finite || kind == ValueKind.FLOAT ? quoted(text) : text.contains("e") ? text : text + "e0";
            case POSTGRESQL -> finite && !text.equals("-0.0") ? text : quoted(text.replace("-nan", "nan"));
            // SQLite stores NaN as null.
            case SQLITE -> finite ? forSqlite(text) : text.endsWith("nan") ? "'NaN'" : text.replace("inf", "9e999");
        };
    }

    /**
     * SQLite's parser can miss the nearest double when the digits are near the middle between two, and for the very
     * smallest. Those get more digits, and these are a product that is exact.
     */
    private static String forSqlite(String shortest) {
        double value = Double.parseDouble(shortest);
        if (value == 0) {
            return shortest;
        }
        if (Math.abs(value) < 1e-280) {
            return "(" + digits(value * 0x1p500) + " * " + digits(0x1p-500) + ")";
        }
        BigDecimal miss =
                new BigDecimal(shortest).subtract(new BigDecimal(value)).abs();
        return miss.doubleValue() < 0.49 * Math.ulp(Math.nextDown(Math.abs(value))) ? shortest : digits(value);
    }

    private static String digits(double value) {
        return String.format(Locale.ROOT, "%.17e", new BigDecimal(value));
    }

    private String blob(String hex) {
        return switch (dialect) {
            case DUCKDB -> "from_hex('" + hex + "')";
            case POSTGRESQL -> "decode('" + hex + "', 'hex')";
            case SQLITE -> "X'" + hex + "'";
        };
    }

    /** A string, or a list of strings, that DuckDB casts to the column's type. */
    private String castable(ValueText column, int row) {
        String text = column.text(row);
        if (text == null || column.kind() != ValueKind.LIST) {
            return text == null ? "NULL" : string(text, column);
        }
        ValueText.Items items = column.items(row);
        StringJoiner list = new StringJoiner(", ", "[", "]");
        for (int at = items.start(); at < items.end(); at++) {
            list.add(castable(items.values(), at));
        }
        return list.toString();
    }

    /** A value's text as a database other than DuckDB spells it. */
    private String foreignText(ValueText column, int row, String text) {
        boolean postgres = dialect == SqlDialect.POSTGRESQL;
        return switch (column.kind()) {
            case LIST -> postgres ? array(column, row) : json(column, row);
            case COMPOSITE -> json(column, row);
            case BLOB -> "\\x" + HexFormat.of().formatHex(column.bytes(row));
            case DATE, TIMESTAMP, TIMESTAMP_WITH_ZONE ->
                postgres && text.contains(" (BC)") ? text.replace(" (BC)", "") + " BC" : text;
            default -> text;
        };
    }

    private String array(ValueText list, int row) {
        ValueText.Items items = list.items(row);
        StringJoiner array = new StringJoiner(",", "{", "}");
        for (int at = items.start(); at < items.end(); at++) {
            String text = items.values().text(at);
            if (text == null) {
                array.add("NULL");
            } else if (items.values().kind() == ValueKind.LIST) {
                array.add(array(items.values(), at));
            } else {
                array.add('"'
                        + foreignText(items.values(), at, text)
                                .replace("\\", "\\\\")
                                .replace("\"", "\\\"")
                        + '"');
            }
        }
        return array.toString();
    }

    private static String json(ValueText column, int row) {
        Utf8Buffer json = new Utf8Buffer();
        column.appendJson(row, json);
        return json.toString();
    }

    /** No statement can hold a zero byte, and shells drop a carriage return at the end of a line. */
    private String string(String text, ValueText column) {
        boolean zero = text.indexOf('\0') >= 0;
        boolean fragile = zero || text.indexOf('\r') >= 0;
        if (dialect == SqlDialect.POSTGRESQL) {
            if (zero) {
                throw column.refusal("PostgreSQL's text cannot hold the zero byte in one of its values");
            }
            return fragile || text.indexOf('\\') >= 0
                    ? "E" + quoted(text.replace("\\", "\\\\").replace("\r", "\\r"))
                    : quoted(text);
        }
        if (!fragile) {
            return quoted(text);
        }
        String bytes = blob(HexFormat.of().formatHex(text.getBytes(UTF_8)));
        return dialect == SqlDialect.DUCKDB ? "decode(" + bytes + ")" : "CAST(" + bytes + " AS TEXT)";
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
