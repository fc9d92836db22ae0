package dev.pintail.adbc.internal.cdriver;

import org.jspecify.annotations.Nullable;

/** The functions that databases, connections and statements each have their own version of. */
record HandleKind(String name, Slot release, @Nullable Slot cancel, Typed get, Typed set) {
    record Typed(Slot text, Slot bytes, Slot integer, Slot real) {}

    static final HandleKind DATABASE = new HandleKind(
            "database",
            Slot.DATABASE_RELEASE,
            null,
            new Typed(
                    Slot.DATABASE_GET_OPTION,
                    Slot.DATABASE_GET_OPTION_BYTES,
                    Slot.DATABASE_GET_OPTION_INT,
                    Slot.DATABASE_GET_OPTION_DOUBLE),
            new Typed(
                    Slot.DATABASE_SET_OPTION,
                    Slot.DATABASE_SET_OPTION_BYTES,
                    Slot.DATABASE_SET_OPTION_INT,
                    Slot.DATABASE_SET_OPTION_DOUBLE));
    static final HandleKind CONNECTION = new HandleKind(
            "connection",
            Slot.CONNECTION_RELEASE,
            Slot.CONNECTION_CANCEL,
            new Typed(
                    Slot.CONNECTION_GET_OPTION,
                    Slot.CONNECTION_GET_OPTION_BYTES,
                    Slot.CONNECTION_GET_OPTION_INT,
                    Slot.CONNECTION_GET_OPTION_DOUBLE),
            new Typed(
                    Slot.CONNECTION_SET_OPTION,
                    Slot.CONNECTION_SET_OPTION_BYTES,
                    Slot.CONNECTION_SET_OPTION_INT,
                    Slot.CONNECTION_SET_OPTION_DOUBLE));
    static final HandleKind STATEMENT = new HandleKind(
            "statement",
            Slot.STATEMENT_RELEASE,
            Slot.STATEMENT_CANCEL,
            new Typed(
                    Slot.STATEMENT_GET_OPTION,
                    Slot.STATEMENT_GET_OPTION_BYTES,
                    Slot.STATEMENT_GET_OPTION_INT,
                    Slot.STATEMENT_GET_OPTION_DOUBLE),
            new Typed(
                    Slot.STATEMENT_SET_OPTION,
                    Slot.STATEMENT_SET_OPTION_BYTES,
                    Slot.STATEMENT_SET_OPTION_INT,
                    Slot.STATEMENT_SET_OPTION_DOUBLE));
}
