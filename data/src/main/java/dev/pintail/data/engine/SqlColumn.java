package dev.pintail.data.engine;

import dev.pintail.data.text.ValueKind;

/**
 * A result's column in the engine's table.
 *
 * @param sql its name, quoted, and with a suffix if it repeats an earlier one
 * @param kind what SQL sees: numbers that arrived as text or in a union are numbers, and what DuckDB lacks is text
 */
public record SqlColumn(String sql, ValueKind kind) {}
