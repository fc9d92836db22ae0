package dev.pintail.sql.format;

/** Says why a statement stays as it was written. */
final class Unformattable extends Exception {
    private static final long serialVersionUID = 1;

    Unformattable(String reason) {
        super(reason, null, false, false);
    }
}
