package dev.pintail.jdbc.types;

import dev.pintail.driverkit.BoundData;
import dev.pintail.driverkit.values.ExactText;
import dev.pintail.driverkit.values.TimeOfDay;
import dev.pintail.driverkit.values.ValueType;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.arrow.adbc.core.AdbcException;

/** Sets a statement's parameters from rows of Arrow data. A value that JDBC has no exact form for goes as text. */
public final class Binder {
    private static final int LAST_SQL_YEAR = 9999;

    private final BoundData data;
    private final List<ValueType> types;
    private final Vendor vendor;
    private final IntFunction<Destination> destinations;

    /** The function tells where the values at a place, counted from 0, are headed. */
    public Binder(BoundData data, Vendor vendor, IntFunction<Destination> destinations) throws AdbcException {
        this.data = data;
        this.types = data.types();
        this.vendor = vendor;
        this.destinations = destinations;
    }

    /** Binds the next row, and returns about how many bytes it has, or -1 if there is none. */
    public long bindNext(PreparedStatement statement) throws SQLException, AdbcException {
        if (!data.nextRow()) {
            return -1;
        }
        long bytes = 0;
        for (int i = 0; i < types.size(); i++) {
            Object given = data.value(i);
            Destination destination = destinations.apply(i);
            Object value = given == null ? null : destination.admit(given);
            bytes += Long.BYTES;
            if (value == null) {
                statement.setNull(i + 1, destination.wantsText() ? Types.VARCHAR : nullType(types.get(i)));
            } else if (value instanceof byte[] raw) {
                statement.setBytes(i + 1, raw);
                bytes += raw.length;
            } else if (destination.wantsText() || !bindAsItIs(statement, i + 1, value)) {
                String text = ExactText.of(value);
                statement.setString(i + 1, text);
                bytes += text.length();
            }
        }
        return bytes;
    }

    private boolean bindAsItIs(PreparedStatement statement, int place, Object value) throws SQLException {
        if (value instanceof BigDecimal number) {
            statement.setBigDecimal(place, number);
        } else if (value instanceof Long number
                && types.get(place - 1).precision() <= Integer.SIZE
                && number == number.intValue()) {
            statement.setInt(place, number.intValue());
        } else if (value instanceof Number number && vendor == Vendor.MYSQL && !Double.isFinite(number.doubleValue())) {
            throw new SQLDataException("the database has no number " + number, "22003");
        } else if (vendor == Vendor.MYSQL && (value instanceof LocalDateTime || value instanceof TimeOfDay)) {
            // MySQL's driver takes MariaDB 10 for a server without fractions of a second, and drops them.
            return false;
        } else if (value instanceof Boolean || value instanceof Number || isOrdinaryDate(value)) {
            statement.setObject(place, value);
        } else if (value instanceof TimeOfDay time
                && time.offset() == null
                && time.sinceMidnight().toDays() == 0
                && !time.sinceMidnight().isNegative()) {
            statement.setObject(
                    place, LocalTime.ofNanoOfDay(time.sinceMidnight().toNanos()));
        } else {
            return false;
        }
        return true;
    }

    /** Drivers other than PostgreSQL's garble years that the SQL standard lacks; as text the database judges them. */
    private boolean isOrdinaryDate(Object value) {
        if (!(value instanceof TemporalAccessor date)) {
            return false;
        }
        int year = date.get(ChronoField.YEAR);
        return vendor == Vendor.POSTGRESQL || (year >= 1 && year <= LAST_SQL_YEAR);
    }

    private static int nullType(ValueType type) {
        return switch (type.kind()) {
            case BOOLEAN -> Types.BOOLEAN;
            case INTEGER -> Types.BIGINT;
            case DECIMAL -> Types.DECIMAL;
            case FLOAT, DOUBLE -> Types.DOUBLE;
            case BINARY -> Types.VARBINARY;
            case DATE -> Types.DATE;
            case TIME -> Types.TIME;
            case TIMESTAMP -> Types.TIMESTAMP;
            case TIMESTAMP_TZ -> Types.TIMESTAMP_WITH_TIMEZONE;
            default -> Types.VARCHAR;
        };
    }
}
