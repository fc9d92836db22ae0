package dev.pintail.data.text;

/** A column's type or one of its values has no text. */
public final class UnprintableValueException extends IllegalArgumentException {
    private final boolean located;

    UnprintableValueException(String reason) {
        super(reason);
        located = false;
    }

    private UnprintableValueException(String column, UnprintableValueException cause) {
        super("cannot print column \"" + column + "\": " + cause.getMessage(), cause);
        located = true;
    }

    /** This failure with a message that names the column. */
    public UnprintableValueException inColumn(String column) {
        return located ? this : new UnprintableValueException(column, this);
    }
}
