package dev.pintail.data.text;

/** The type whose every value is null. */
final class NullPrinter extends Printer {
    @Override
    boolean isNull(int row) {
        return true;
    }

    @Override
    void append(int row, Utf8Buffer out) {
        throw new IllegalStateException("a null has no text");
    }
}
