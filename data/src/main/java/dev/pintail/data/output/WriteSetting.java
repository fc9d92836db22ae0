package dev.pintail.data.output;

/** The choices that only some formats have. See {@link Format#takes}. */
public enum WriteSetting {
    HEADER,
    NULL_STRING,
    DELIMITER,
    QUOTE_ALL,
    ESCAPE_FORMULAS,
    DATE_FORMAT,
    TIMESTAMP_FORMAT,
    COMPRESSION,
    SHEET,
    TABLE,
    DIALECT
}
