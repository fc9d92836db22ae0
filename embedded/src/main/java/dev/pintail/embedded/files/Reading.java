package dev.pintail.embedded.files;

/**
 * How a column's text becomes values.
 *
 * @param conversion SQL that turns the text, written {@value #TEXT}, into something that casts to the type; just that
 *     placeholder if DuckDB's readers can parse the text as it is
 */
record Reading(String type, String conversion) {
    static final String TEXT = "$text";
    static final Reading AS_TEXT = direct("VARCHAR");

    static Reading direct(String type) {
        return new Reading(type, TEXT);
    }

    boolean isDirect() {
        return conversion.equals(TEXT);
    }

    /** The same reading of text that first goes through {@code step}. */
    Reading after(String step) {
        return new Reading(type, conversion.replace(TEXT, step));
    }

    /** The type to declare to DuckDB's reader. */
    String storedType() {
        return isDirect() ? type : "VARCHAR";
    }

    String expression(String column) {
        return isDirect() ? column : "CAST(" + conversion.replace(TEXT, column) + " AS " + type + ")";
    }
}
