package dev.pintail.jdbc.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.driverkit.values.ExactText;
import java.security.Timestamp;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Time;
import java.util.Date;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/** How one kind of column is read from JDBC and written to Arrow. An instance serves one column of one result. */
public record ColumnType(ArrowType arrow, Getter getter, Setter setter) {
    /** Gives null, a value that the setter takes and {@link ExactText} can write, or an {@link Unfit}. */
    public interface Getter {
        @Nullable
        Object get(ResultSet rows, int column) throws SQLException;
    }

    public interface Setter {
        void set(FieldVector vector, int row, Object value);
    }

    static ColumnType text(Getter getter) {
        return new ColumnType(
                ArrowType.Utf8.INSTANCE,
                getter,
                (vector, row, value) ->
                        ((VarCharVector) vector).setSafe(row, value.toString().getBytes(UTF_8)));
    }

    /** Whether the database's type is known to have values that the Arrow type lacks. */
    public boolean mayBeUnfit() {
        return switch (arrow.getTypeID()) {
            case Decimal, Date, Time, Timestamp -> true;
            default -> false;
        };
    }

    /** The same values, read as before and delivered as text. */
    public ColumnType asText() {
        return text((rows, column) -> textOf(getter.get(rows, column)));
    }

    public static @Nullable String textOf(@Nullable Object value) throws SQLException {
        try {
            return value == null ? null : value instanceof Unfit unfit ? unfit.text() : ExactText.of(value);
        } catch (AdbcException e) {
            throw new SQLDataException(e.getMessage(), e);
        }
    }
}
