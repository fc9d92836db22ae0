package dev.pintail.spi;

/**
 * A column of a result.
 *
 * @param name as the database gave it; names may repeat
 * @param typeLabel a few characters that stand for the type, such as {@code ##} or {@code s}
 */
public record Column(String name, String typeLabel) {}
