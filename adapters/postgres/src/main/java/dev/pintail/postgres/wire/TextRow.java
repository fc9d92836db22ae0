package dev.pintail.postgres.wire;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of the answer to one of the driver's own questions. Columns count from 0. */
public record TextRow(List<@Nullable String> values) {
    public @Nullable String optional(int column) {
        return values.get(column);
    }

    /** Null reads as empty. */
    public String text(int column) {
        return Objects.requireNonNullElse(values.get(column), "");
    }

    /** An OID above 2^31 reads as negative, as it does on the wire. */
    public int integer(int column) {
        return (int) Long.parseLong(text(column));
    }

    public boolean flag(int column) {
        return text(column).equals("t");
    }
}
