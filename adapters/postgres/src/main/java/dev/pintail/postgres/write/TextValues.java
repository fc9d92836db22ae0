package dev.pintail.postgres.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.driverkit.values.Members;
import dev.pintail.postgres.types.BinaryText;
import dev.pintail.postgres.types.Misfit;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.wire.Bytes;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/**
 * A value from {@link ColumnValues} as text for the server to read as a type, or {@link Misfit} if that would change it.
 * Whatever {@link BinaryValues} can judge goes through it first.
 */
final class TextValues {
    private static final int CHAR_OID = 18;
    private static final int MONEY_OID = 790;
    private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?\\d*\\.?\\d+");
    private static final Pattern BELOW_MICROSECONDS = Pattern.compile("\\.\\d{6}0*[1-9]");

    /** The server reads their text to the nearest value that they have. */
    private static final Set<Scalar> ROUNDING = EnumSet.of(
            Scalar.FLOAT4,
            Scalar.FLOAT8,
            Scalar.DATE,
            Scalar.TIME,
            Scalar.TIMETZ,
            Scalar.TIMESTAMP,
            Scalar.TIMESTAMPTZ,
            Scalar.INTERVAL);

    private final Bytes scratch = new Bytes();
    private final boolean sameType;
    private final String smallestCoin;

    /**
     * Makes the converter of one column.
     *
     * @param sameType whether the values were read from a column of the very type that they are bound for
     * @param smallestCoin the least amount of {@code money} as the server writes it, without a symbol, such as 0.01
     */
    TextValues(boolean sameType, String smallestCoin) {
        this.sameType = sameType;
        this.smallestCoin = smallestCoin;
    }

    @Nullable
    String of(PgType type, @Nullable Object value) throws AdbcException {
        PgType element = type.element();
        if (value == null) {
            return null;
        } else if (element != null && value instanceof List) {
            return array(element, Grid.of(value, element));
        } else if (!type.members().isEmpty() && value instanceof Members) {
            List<@Nullable Object> values = BinaryValues.memberValues(type, value);
            StringJoiner text = new StringJoiner(",", "(", ")");
            for (int i = 0; i < values.size(); i++) {
                text.add(BinaryText.asMember(of(type.members().get(i).type(), values.get(i))));
            }
            return text.toString();
        } else if (type.scalar() == null || (type.scalar() == Scalar.INTERVAL && value instanceof String)) {
            return forTheServer(type, value);
        }
        return type.scalar() == Scalar.TIMESTAMPTZ ? instant(type, value) : throughBinary(type, value);
    }

    /** The server reads a local time in the session's zone. */
    private String instant(PgType type, Object value) throws AdbcException {
        Object moment;
        try {
            moment = TimeValues.parsed(value);
        } catch (DateTimeException e) {
            throw new Misfit();
        }
        PgType local = new PgType(0, type.name(), type.modifier(), Scalar.TIMESTAMP, null, List.of());
        return throughBinary(moment instanceof OffsetDateTime ? type : local, moment);
    }

    private String throughBinary(PgType type, Object value) throws AdbcException {
        scratch.truncate(0);
        BinaryValues.write(type, value, scratch);
        return BinaryText.of(type, scratch.array(), 0, scratch.length());
    }

    private String array(PgType element, Grid grid) throws AdbcException {
        List<String> level = new ArrayList<>();
        for (Object item : grid.items()) {
            level.add(BinaryText.asElement(of(element, item)));
        }
        for (int dimension = grid.lengths().size() - 1; dimension > 0; dimension--) {
            int length = grid.lengths().get(dimension);
            List<String> outer = new ArrayList<>();
            for (int start = 0; start < level.size(); start += length) {
                outer.add("{" + String.join(",", level.subList(start, start + length)) + "}");
            }
            level = outer;
        }
        return "{" + String.join(",", level) + "}";
    }

    /** Refuses where the server would round or cut without a word. */
    private String forTheServer(PgType type, Object value) throws AdbcException {
        String text = BinaryValues.text(value);
        if (sameType) {
            return text;
        } else if (type.baseOid() == MONEY_OID
                && (value instanceof Number || PLAIN_NUMBER.matcher(text).matches())) {
            return money(NumberValues.number(value));
        } else if ((type.baseOid() == CHAR_OID && text.getBytes(UTF_8).length > 1)
                || (type.scalar() == Scalar.INTERVAL
                        && BELOW_MICROSECONDS.matcher(text).find())) {
            throw new Misfit();
        } else if (mayRound(type)) {
            throw new Misfit("the server could round text that it reads as this type");
        }
        return text;
    }

    private static boolean mayRound(PgType type) {
        PgType element = type.element();
        return (type.scalar() != null && type.modifier() >= 0)
                || (element != null && partMayRound(element))
                || type.members().stream().anyMatch(member -> partMayRound(member.type()));
    }

    private static boolean partMayRound(PgType part) {
        return ROUNDING.contains(part.scalar()) || mayRound(part);
    }

    private String money(Number amount) {
        int places = Math.max(0, smallestCoin.length() - 2);
        if (!NumberValues.isFinite(amount)
                || NumberValues.decimal(amount).stripTrailingZeros().scale() > places) {
            throw new Misfit();
        }
        String plain = NumberValues.decimal(amount)
                .setScale(places, RoundingMode.UNNECESSARY)
                .toPlainString();
        return places == 0 ? plain : plain.replace('.', smallestCoin.charAt(1));
    }
}
