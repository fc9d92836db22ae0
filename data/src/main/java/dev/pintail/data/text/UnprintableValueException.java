package dev.pintail.data.text;

/** A column's type or one of its values has no text. */
public final class UnprintableValueException extends IllegalArgumentException {
    private final boolean located;

    UnprintableValueException(String reason) {
        this(reason, false);
    }

    private UnprintableValueException(String reason, boolean located) {
        super(reason);
        this.located = located;
    }

    /** A result that a format cannot hold, with the whole message. */
    public static UnprintableValueException ofResult(String message) {
        return new UnprintableValueException(message, true);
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
