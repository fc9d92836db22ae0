package dev.pintail.spi;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A failure in words fit for the user. It has no cause, because a driver's exception can quote a password. */
public final class DatabaseException extends Exception {
    /** What went wrong, which decides the exit code. */
    public enum Kind {
        /** The statement or its data failed. */
        QUERY,
        /** The database could not be opened or reached. */
        CONNECTION,
        /** The targets or options make no sense. */
        USAGE
    }

    private final Kind kind;
    private final @Nullable String sqlState;
    private final int offset;

    /** A failure with no SQLSTATE and no place. The message should keep the database's own words. */
    public DatabaseException(Kind kind, String message) {
        this(kind, message, null, -1);
    }

    private DatabaseException(Kind kind, String message, @Nullable String sqlState, int offset) {
        super(message);
        this.kind = kind;
        this.sqlState = sqlState;
        this.offset = offset;
    }

    /** This failure in other words. */
    public DatabaseException withMessage(String message) {
        return copy(kind, message, sqlState, offset);
    }

    /** This failure as one of another kind. */
    public DatabaseException withKind(Kind kind) {
        return copy(kind, getMessage(), sqlState, offset);
    }

    /** This failure with the database's five-character code, or with none. */
    public DatabaseException withSqlState(@Nullable String sqlState) {
        return copy(kind, getMessage(), sqlState, offset);
    }

    /** This failure, placed at {@code offset} UTF-16 code units into the statement's text. */
    public DatabaseException withOffset(int offset) {
        return copy(kind, getMessage(), sqlState, offset);
    }

    private DatabaseException copy(Kind kind, String message, @Nullable String sqlState, int offset) {
        DatabaseException copy = new DatabaseException(kind, message, sqlState, offset);
        copy.setStackTrace(getStackTrace());
        return copy;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    /** What went wrong. */
    public Kind kind() {
        return kind;
    }

    /** The database's five-character code, if it gave one. */
    public Optional<String> sqlState() {
        return Optional.ofNullable(sqlState);
    }

    /** Where in the statement's text the database saw the fault, in UTF-16 code units; at most the text's length. */
    public OptionalInt offset() {
        return offset < 0 ? OptionalInt.empty() : OptionalInt.of(offset);
    }
}
