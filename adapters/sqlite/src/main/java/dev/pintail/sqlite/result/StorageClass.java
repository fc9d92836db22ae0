package dev.pintail.sqlite.result;

/** What a value is, as a code; and what a column has held, as a set of bits. */
final class StorageClass {
    static final byte NULL = 0;
    static final byte INTEGER = 1;
    static final byte REAL = 2;
    static final byte TEXT = 3;
    static final byte BLOB = 4;
    /** Text that is not UTF-8, which an Arrow text vector must not hold. */
    static final byte INVALID_TEXT = 5;

    static final int NUMBERS = 1 << INTEGER | 1 << REAL;
    static final int STRINGS = 1 << TEXT | 1 << BLOB | 1 << INVALID_TEXT;

    /** A further bit: an integer that a double may not hold, or a real that would be taken for an integer. */
    static final int AMBIGUOUS_AS_DOUBLE = 1 << 6;

    private StorageClass() {}
}
