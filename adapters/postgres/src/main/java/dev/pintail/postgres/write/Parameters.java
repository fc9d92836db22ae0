package dev.pintail.postgres.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.driverkit.BoundData;
import dev.pintail.driverkit.values.ExactText;
import dev.pintail.driverkit.values.InvalidText;
import dev.pintail.driverkit.values.ValueType;
import dev.pintail.postgres.types.Misfit;
import dev.pintail.postgres.types.PgType;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** Bound rows as a statement's parameters. Each is sent as text, with the type that a new column would get. */
public final class Parameters {
    private final BoundData data;
    private final List<PgType> types = new ArrayList<>();
    private final int[] oids;
    private final TextValues texts = new TextValues(true, "");

    public Parameters(BoundData data) throws AdbcException {
        this.data = data;
        oids = new int[data.fields().size()];
        for (Field field : data.fields()) {
            PgType type = NewColumns.typeFor(field, data.dictionaries());
            ValueType.Kind kind = ValueType.of(field, data.dictionaries()).kind();
            boolean untyped =
                    kind == ValueType.Kind.TEXT || kind == ValueType.Kind.NULL || kind == ValueType.Kind.UNION;
            oids[types.size()] = untyped ? 0 : type.oid();
            types.add(type);
        }
    }

    /** Text has 0, which leaves its type to the server. */
    public int[] oids() {
        return oids.clone();
    }

    /** The next row, or null after the last. */
    public @Nullable List<@Nullable String> next() throws AdbcException {
        if (!data.nextRow()) {
            return null;
        }
        List<@Nullable String> row = new ArrayList<>();
        for (PgType type : types) {
            Object value = data.value(row.size());
            try {
                row.add(texts.of(type, value));
            } catch (Misfit e) {
                throw refusal("parameter $" + (row.size() + 1), type, value, e);
            }
        }
        return row;
    }

    static AdbcException refusal(String place, PgType type, @Nullable Object value, Misfit misfit)
            throws AdbcException {
        String text = value instanceof InvalidText invalid
                ? new String(invalid.bytes(), UTF_8)
                : value == null ? "NULL" : ExactText.of(value);
        String reason = String.valueOf(misfit.getMessage());
        String message = place + ": " + type.name() + " cannot hold the value "
                + Misfit.excerpt(text.replace("\0", "\\0")) + " unchanged" + (reason.isEmpty() ? "" : ": " + reason);
        return new AdbcException(message, null, AdbcStatusCode.INVALID_DATA, "22000", 0);
    }
}
