package dev.pintail.jdbc.types;

/** A value that its column's Arrow type cannot hold, such as the date 0000-00-00, as the database's text. */
public record Unfit(String text) {}
