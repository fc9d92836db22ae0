package dev.pintail.data.parquet;

/** A value that Parquet cannot hold exactly. The message goes after the name of its column. */
final class UnwritableValueException extends RuntimeException {
    UnwritableValueException(String message) {
        super(message);
    }
}
